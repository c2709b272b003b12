import { createHash, randomBytes } from "node:crypto";
import { NotFound } from "@/lib/core/values/refusal";
import type { User } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { hasAdmin } from "./accounts";
import { LINK_DAYS } from "./link-life";

const DAY_MS = 24 * 60 * 60 * 1000;

function hashToken(token: string): Buffer<ArrayBuffer> {
  return createHash("sha256").update(token).digest();
}

/** Returns the link's path, which is stored nowhere. With no user, it creates the first admin. */
export async function createLink(tx: Tx, userId: number | null): Promise<string> {
  const token = randomBytes(32).toString("base64url");
  const expiresAt = new Date(Date.now() + LINK_DAYS * DAY_MS);
  await tx.invitation.create({ data: { tokenHash: hashToken(token), userId, expiresAt } });
  return `/welcome/${token}`;
}

export async function revokeLinks(tx: Tx, userId: number | null): Promise<void> {
  await tx.invitation.deleteMany({ where: { userId } });
}

/** Whose password the link sets. Null for the link that creates the first admin. */
export async function linkOwner(tx: Tx, token: string): Promise<User | null> {
  const link = await tx.invitation.findUnique({
    where: { tokenHash: hashToken(token), expiresAt: { gt: new Date() } },
    include: { user: true },
  });
  if (link && (link.user ? link.user.status === "active" : !(await hasAdmin(tx)))) return link.user;
  throw new NotFound("This link has been used, replaced or has expired. Ask for a new one.");
}
