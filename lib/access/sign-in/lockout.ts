import { type Audit, withAudit } from "@/lib/access/audit";
import type { Policy } from "@/lib/core/settings/settings";
import { countOf } from "@/lib/core/values/words";
import type { User } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { MINUTE_MS } from "./find-session";

export const UNLOCKED = { failedAt: [], lockedUntil: null };

export function isLocked({ lockedUntil }: User): boolean {
  return lockedUntil !== null && lockedUntil > new Date();
}

/** Told to everyone who fails, so that it says nothing of any one account. */
export function lockoutWarning({ lockoutFailures, lockoutMinutes }: Policy): string {
  return `After ${countOf(lockoutFailures, "failure")} an account is locked for ${countOf(lockoutMinutes, "minute")}.`;
}

async function countFailure(tx: Tx, audit: Audit, user: User, policy: Policy): Promise<void> {
  const since = Date.now() - policy.lockoutWindowMinutes * MINUTE_MS;
  const failedAt = [...user.failedAt.filter((at) => Number(at) > since), new Date()];
  const locks = failedAt.length >= policy.lockoutFailures;
  const lockedUntil = new Date(Date.now() + policy.lockoutMinutes * MINUTE_MS);
  await tx.user.update({
    where: { id: user.id },
    data: locks ? { failedAt: [], lockedUntil } : { failedAt },
  });
  if (locks) audit("session.locked");
}

/**
 * One guess at a user's password or code. Guesses take turns, so that sending many at once gains
 * nothing. `isRight` runs even for a locked account, so that it takes as long, and must change nothing.
 */
export function attempt(
  { id, username }: Pick<User, "id" | "username">,
  policy: Policy,
  isRight: (user: User) => boolean | Promise<boolean>,
  onSuccess: (tx: Tx, audit: Audit, user: User) => Promise<unknown>,
): Promise<boolean> {
  return withAudit({ username }, async (tx, audit) => {
    await tx.$executeRaw`SELECT FROM app_user WHERE id = ${id} FOR NO KEY UPDATE`;
    const user = await tx.user.findUniqueOrThrow({ where: { id } });
    const passes = (await isRight(user)) && user.status === "active" && !isLocked(user);
    if (passes) await onSuccess(tx, audit, user);
    else audit("session.refused");
    if (!passes && !isLocked(user)) await countFailure(tx, audit, user, policy);
    return passes;
  });
}
