import type { Policy } from "@/lib/core/settings/settings";
import { refuseFields } from "@/lib/core/values/input";
import type { User } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { DEMO_PASSWORD } from "./demo-sign-ins";
import { UNLOCKED } from "./lockout";
import { hashPassword, passwordMatches } from "./passwords";

const LONGEST_PASSWORD = 256;
const FEWEST_DIFFERENT = 6;

type Owner = Pick<User, "username"> & Partial<Pick<User, "passwordHash" | "earlierPasswords">>;

function faultIn(password: string, { username }: Owner, policy: Policy): string | null {
  if ([...password].length < policy.passwordLength) {
    return `A password needs at least ${policy.passwordLength} characters.`;
  }
  if (password.length > LONGEST_PASSWORD)
    return `A password can have at most ${LONGEST_PASSWORD} characters.`;
  if (new Set(password).size < FEWEST_DIFFERENT) return "That password repeats too few characters.";
  if (username.length > 3 && password.toLowerCase().includes(username))
    return "A password cannot hold your user name.";
  return password === DEMO_PASSWORD ? "That is the demo's password, which is public." : null;
}

function remembered({ passwordHash, earlierPasswords = [] }: Owner, count: number): string[] {
  return [...(passwordHash ? [passwordHash] : []), ...earlierPasswords].slice(0, count);
}

/** Checks a new password against the rules, and gives its hash. */
export async function acceptPassword(
  typed: { password?: unknown; repeated?: unknown },
  owner: Owner,
  policy: Policy,
): Promise<string> {
  const password = String(typed.password ?? "");
  const fault = faultIn(password, owner, policy);
  if (fault) throw refuseFields({ password: fault });
  if (password !== typed.repeated) throw refuseFields({ repeated: "The two passwords differ." });
  for (const hash of remembered(owner, policy.passwordsRemembered)) {
    if (await passwordMatches(hash, password)) {
      throw refuseFields({
        password: `That is one of your last ${policy.passwordsRemembered} passwords.`,
      });
    }
  }
  return hashPassword(password);
}

export async function storePassword(
  tx: Tx,
  username: string,
  passwordHash: string,
  policy: Policy,
): Promise<void> {
  const user = await tx.user.findUniqueOrThrow({ where: { username } });
  const earlierPasswords = remembered(user, policy.passwordsRemembered - 1);
  await tx.user.update({
    where: { username },
    data: { passwordHash, earlierPasswords, passwordSetAt: new Date(), ...UNLOCKED },
  });
}
