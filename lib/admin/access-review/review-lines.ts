import { describeRoles } from "@/lib/access/role-words";
import type { Policy } from "@/lib/core/settings/settings";
import { type Day, addDays, formatDate } from "@/lib/core/values/day";
import type { Office, User } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import { dayAt } from "@/lib/reports/audit/days";

type Decision = "keep" | "remove";

/** Finished reviews store it as JSON, so its shape may only grow. */
export type ReviewLine = {
  username: string;
  name: string;
  access: string;
  lastSignInOn: Day | null;
  decided: { decision: Decision; by: string; on: Day } | null;
};

export function describeAccess(user: User & { office: Office | null }): string {
  const taxUntil = fromDbDate(user.taxAccessUntil);
  const agreementUntil = fromDbDate(user.agreementUntil);
  return [
    describeRoles(user.roles),
    [user.office?.name, user.unit].filter(Boolean).join(", "),
    agreementUntil && `Agreement until ${formatDate(agreementUntil)}`,
    taxUntil && `Tax data until ${formatDate(taxUntil)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/**
 * The review under way: every active account, and those that it removed. A decision lapses when
 * the account's access changes, or when it is older than the time between reviews.
 */
export async function openReviewLines(
  tx: Tx,
  { policy, today }: { policy: Policy; today: Day },
): Promise<ReviewLine[]> {
  const oldest = toDbDate(addDays(today, -policy.accessReviewDays));
  const made = await tx.accessDecision.findMany({ where: { decidedOn: { gte: oldest } } });
  const decisions = new Map(made.map((each) => [each.username, each]));
  const users = await tx.user.findMany({ include: { office: true }, orderBy: { name: "asc" } });

  return users.flatMap((user) => {
    const { username, name, lastSignInAt } = user;
    const [active, found] = [user.status === "active", decisions.get(username)];
    const access = active ? describeAccess(user) : (found?.access ?? "");
    const stands = found?.decision === (active ? "keep" : "remove") && found.access === access;
    if (!active && !stands) return [];
    const decided = stands
      ? {
          decision: found.decision as Decision,
          by: found.decidedBy,
          on: fromDbDate(found.decidedOn),
        }
      : null;
    const lastSignInOn = lastSignInAt && dayAt(lastSignInAt, policy.timeZone);
    return [{ username, name, access, lastSignInOn, decided }];
  });
}
