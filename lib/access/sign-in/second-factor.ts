import { Secret, TOTP } from "otpauth";
import { type Audit, withAudit } from "@/lib/access/audit";
import { decryptText, encrypt, fingerprint } from "@/lib/access/encryption";
import { refuseFields } from "@/lib/core/values/input";
import { Stale } from "@/lib/core/values/refusal";
import type { User } from "@/lib/generated/prisma/client";
import { type Tx, db } from "@/lib/platform/database";
import { type OpenSession, requireStep } from "./find-session";
import { attempt, lockoutWarning } from "./lockout";
import { recordSignIn } from "./start-session";

const RECOVERY_CODES = 10;

function compact(typed: string): string {
  return typed.replace(/[\s-]/g, "").toUpperCase();
}

function digestOf(recoveryCode: string): string {
  return fingerprint(`recovery ${compact(recoveryCode)}`).toString("base64url");
}

/** The time step of a right code. One step either way allows for a phone's clock. */
function stepOf(encryptedSecret: Uint8Array | null, typed: string): number | null {
  const [secret, token, timestamp] = [decryptText(encryptedSecret), compact(typed), Date.now()];
  if (!secret || !/^\d{6}$/.test(token)) return null;
  const totp = new TOTP({ secret });
  const delta = totp.validate({ token, timestamp, window: 1 });
  return delta === null ? null : totp.counter({ timestamp }) + delta;
}

/** They are shown once, and kept only as keyed hashes. */
export async function renewRecoveryCodes(tx: Tx, userId: number): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODES }, () =>
    new Secret({ size: 10 }).base32.replace(/(.{4})(?=.)/g, "$1-"),
  );
  await tx.user.update({ where: { id: userId }, data: { recoveryCodes: codes.map(digestOf) } });
  return codes;
}

async function passFactor(tx: Tx, audit: Audit, { id, userId }: OpenSession): Promise<void> {
  const data = { factorPassed: true, encryptedNewTotp: null, activeAt: new Date() };
  await tx.session.update({ where: { id }, data });
  await recordSignIn(tx, audit, userId);
}

/** The secret to put into an authenticator app. It stays the same for the whole session. */
export async function enrollmentOf(
  session: OpenSession,
): Promise<{ secret: string; address: string }> {
  requireStep(session, "enroll");
  const { id, user, policy } = session;
  const encryptedNewTotp = encrypt(new Secret().base32);
  await db().session.updateMany({
    where: { id, encryptedNewTotp: null },
    data: { encryptedNewTotp },
  });
  const secret = decryptText(
    (await db().session.findUniqueOrThrow({ where: { id } })).encryptedNewTotp,
  )!;
  const issuer = ["Matchdesk", policy.state].filter(Boolean).join(" ");
  return { secret, address: new TOTP({ issuer, label: user.username, secret }).toString() };
}

/** Gives the recovery codes. */
export async function enroll(session: OpenSession, typed: string): Promise<string[]> {
  requireStep(session, "enroll");
  const { user, encryptedNewTotp: encryptedTotp } = session;
  const totpStep = stepOf(encryptedTotp, typed);
  if (totpStep === null)
    throw refuseFields({ code: "That is not the app's code. Try its next one." });
  return withAudit(user, async (tx, audit) => {
    const where = { id: user.id, encryptedTotp: null };
    const { count } = await tx.user.updateMany({ where, data: { encryptedTotp, totpStep } });
    if (count === 0) throw new Stale("A second factor was just set up in another window.");
    audit("user.factor-set");
    await passFactor(tx, audit, session);
    return renewRecoveryCodes(tx, user.id);
  });
}

/** Takes the app's code or a recovery code. Neither works twice. */
export async function checkCode(session: OpenSession, typed: string): Promise<void> {
  requireStep(session, "code");
  const digest = digestOf(typed);
  const totpStep = stepOf(session.user.encryptedTotp, typed);
  const isRight = (user: User): boolean =>
    totpStep === null ? user.recoveryCodes.includes(digest) : totpStep > (user.totpStep ?? 0);
  const passed = await attempt(session.user, session.policy, isRight, async (tx, audit, user) => {
    const recoveryCodes = user.recoveryCodes.filter((each) => each !== digest);
    await tx.user.update({
      where: { id: user.id },
      data: totpStep ? { totpStep } : { recoveryCodes },
    });
    if (totpStep === null) audit("user.recovery-used", { left: recoveryCodes.length });
    await passFactor(tx, audit, session);
  });
  if (!passed)
    throw refuseFields({ code: `The code is not right. ${lockoutWarning(session.policy)}` });
}
