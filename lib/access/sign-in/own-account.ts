import { type Audit, withAudit } from "@/lib/access/audit";
import { refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { type Tx, db } from "@/lib/platform/database";
import { type OpenSession, requireStep } from "./find-session";
import { UNLOCKED, attempt, lockoutWarning } from "./lockout";
import { passwordMatches } from "./passwords";
import { renewRecoveryCodes } from "./second-factor";
import { acceptPassword, storePassword } from "./set-password";

/** Runs `work` if the user has typed their password again. */
async function withPassword(
  { user, policy, method }: OpenSession,
  typed: unknown,
  work: (tx: Tx, audit: Audit) => Promise<unknown>,
): Promise<void> {
  if (method === "provider")
    throw new Refusal("You sign in through your agency, not with a password.");
  if (method === "demo") throw new Refusal("The demo's shared accounts cannot be changed.");
  const passed = await attempt(
    user,
    policy,
    ({ passwordHash }) => passwordMatches(passwordHash, String(typed ?? "")),
    async (tx, audit) => {
      await tx.user.update({ where: { id: user.id }, data: UNLOCKED });
      await work(tx, audit);
    },
  );
  if (!passed)
    throw refuseFields({ current: `The password is not right. ${lockoutWarning(policy)}` });
}

export async function acceptBanner(session: OpenSession): Promise<void> {
  requireStep(session, "banner");
  await db().session.update({ where: { id: session.id }, data: { bannerAccepted: true } });
}

/** Shows a hidden screen again. */
export async function resumeSession(session: OpenSession, password: unknown): Promise<void> {
  if (session.step === null) return;
  requireStep(session, "resume");
  const resume = async (tx: Tx, audit: Audit): Promise<void> => {
    await tx.session.update({ where: { id: session.id }, data: { activeAt: new Date() } });
    audit("session.resumed");
  };
  await (session.method === "demo"
    ? withAudit(session.user, resume)
    : withPassword(session, password, resume));
}

/** Ends the user's other sessions. The present password comes first, since the rules tell of old ones. */
export async function changePassword(
  session: OpenSession,
  typed: Record<string, unknown>,
): Promise<void> {
  requireStep(session, null, "new-password");
  const { id, user, policy } = session;
  await withPassword(session, typed.current, async (tx, audit) => {
    await storePassword(tx, user.username, await acceptPassword(typed, user, policy), policy);
    await tx.session.deleteMany({ where: { userId: user.id, id: { not: id } } });
    audit("user.password-set");
  });
}

export async function newRecoveryCodes(session: OpenSession, password: unknown): Promise<string[]> {
  requireStep(session, null);
  let codes: string[] = [];
  await withPassword(session, password, async (tx, audit) => {
    codes = await renewRecoveryCodes(tx, session.userId);
    audit("user.recovery-renewed");
  });
  return codes;
}
