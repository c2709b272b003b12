import type { Prisma } from "@/lib/generated/prisma/client";

/** What lets someone other than its owner into an account, by its action in the audit log. */
const RESETS: Readonly<Record<string, string>> = {
  "user.invited": "New password link",
  "user.factor-reset": "Second factor reset",
};

export function describeReset(action: string): string {
  return RESETS[action]!;
}

/** The entries of one account's resets, or of everyone's. The first admin's link names no account. */
export function resetEntries(username?: string): Prisma.AuditEntryWhereInput {
  const account = username === undefined ? { string_starts_with: "" } : { equals: username };
  return { action: { in: Object.keys(RESETS) }, detail: { path: ["user"], ...account } };
}
