import type { Account } from "@/lib/access/load-actor";
import type { Policy } from "@/lib/core/settings/settings";
import { Stale } from "@/lib/core/values/refusal";
import type { Session } from "@/lib/generated/prisma/client";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";

export const MINUTE_MS = 60_000;
export const LONGEST_SESSION_MS = 12 * 60 * MINUTE_MS;

/** Activity is written down no more often than this. */
const NOTE_ACTIVITY_MS = 20_000;

/** What stands between a session and the product. */
export type Step = "enroll" | "code" | "resume" | "new-password" | "banner";

export interface OpenSession extends Session, PolicyAndDate {
  user: Account;
  step: Step | null;
  /** Until the screen is hidden. */
  idleMsLeft: number;
}

function nextStep(session: Session, user: Account, policy: Policy, idle: boolean): Step | null {
  if (!session.factorPassed) return user.encryptedTotp ? "code" : "enroll";
  if (idle) return "resume";
  const passwordAge = Number(session.startedAt) - Number(user.passwordSetAt ?? session.startedAt);
  const expired = passwordAge > policy.passwordDays * 24 * 60 * MINUTE_MS;
  if (session.method === "password" && expired) return "new-password";
  return session.bannerAccepted ? null : "banner";
}

/** Read afresh for each request, so that a deactivation or a change of role takes effect at once. */
export async function findSession(id: string): Promise<OpenSession | null> {
  const [session, now] = await Promise.all([
    db().session.findUnique({ where: { id }, include: { user: { include: { grants: true } } } }),
    loadPolicyAndDate(),
  ]);
  if (session?.user.status !== "active") return null;
  const { policy } = now;
  const idleMs = Date.now() - Number(session.activeAt);
  if (idleMs > policy.idleSignOutMinutes * MINUTE_MS) return null;
  if (Date.now() - Number(session.startedAt) > LONGEST_SESSION_MS) return null;
  const idleMsLeft =
    Math.min(policy.idleHideMinutes, policy.idleSignOutMinutes) * MINUTE_MS - idleMs;
  const step = nextStep(session, session.user, policy, idleMsLeft <= 0);
  return { ...session, ...now, step, idleMsLeft };
}

export async function noteActivity({ id, activeAt }: OpenSession): Promise<void> {
  if (Date.now() - Number(activeAt) < NOTE_ACTIVITY_MS) return;
  await db().session.updateMany({ where: { id }, data: { activeAt: new Date() } });
}

/** The steps come in their order, whatever a browser sends. */
export function requireStep(session: OpenSession, ...steps: (Step | null)[]): void {
  if (!steps.includes(session.step))
    throw new Stale("That is not the next step. Load the page again.");
}
