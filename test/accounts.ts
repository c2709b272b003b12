import { TOTP } from "otpauth";
import { encrypt } from "@/lib/access/encryption";
import { hashPassword } from "@/lib/access/sign-in/passwords";
import { db } from "@/lib/platform/database";
import { addStaff } from "./agency";

export const PASSWORD = "plum orchard ladder";

const TOTP_SECRET = "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP";

/** What an authenticator app shows now. */
export function currentCode(secret = TOTP_SECRET) {
  return new TOTP({ secret }).generate();
}

/** Spares a user's sessions the code and the banner. */
export async function finishSignIn(username: string) {
  const data = { factorPassed: true, bannerAccepted: true };
  await db().session.updateMany({ where: { user: { username } }, data });
}

/** Staff who can also sign in, with PASSWORD and `currentCode`. */
export async function addAccount(...[username, ...rest]: Parameters<typeof addStaff>) {
  const actor = await addStaff(username, ...rest);
  const passwordHash = await hashPassword(PASSWORD);
  const data = { passwordHash, passwordSetAt: new Date(), encryptedTotp: encrypt(TOTP_SECRET) };
  await db().user.update({ where: { username }, data });
  return actor;
}

/** The audit log, oldest first. */
export function auditTrail() {
  const select = { actor: true, action: true, detail: true };
  return db().auditEntry.findMany({ select, orderBy: { id: "asc" } });
}
