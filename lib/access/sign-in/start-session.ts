import { randomBytes } from "node:crypto";
import { type Audit, recordAccess, withAudit } from "@/lib/access/audit";
import { isDemo } from "@/lib/access/installation";
import { normalizeUsername } from "@/lib/access/username";
import type { User } from "@/lib/generated/prisma/client";
import { currentPolicy } from "@/lib/platform/current-policy";
import { type Tx, db } from "@/lib/platform/database";
import { DEMO_SIGN_INS } from "./demo-sign-ins";
import { LONGEST_SESSION_MS } from "./find-session";
import { UNLOCKED, attempt } from "./lockout";
import { passwordMatches } from "./passwords";

/** Stands in for an unknown user name, which may well be a password typed in the wrong box. */
const UNKNOWN_USER = "visitor:unknown";

/** Failures are forgiven only here, so that knowing the password buys no more guesses at the code. */
export async function recordSignIn(tx: Tx, audit: Audit, userId: number): Promise<void> {
  await tx.user.update({ where: { id: userId }, data: { ...UNLOCKED, lastSignInAt: new Date() } });
  audit("session.started");
}

async function createSession(
  tx: Tx,
  userId: number,
  method: "password" | "provider" | "demo",
): Promise<string> {
  const id = randomBytes(32).toString("base64url");
  const over = { lt: new Date(Date.now() - LONGEST_SESSION_MS) };
  await tx.session.deleteMany({ where: { userId, startedAt: over } });
  const passed = { factorPassed: method !== "password", bannerAccepted: method === "demo" };
  await tx.session.create({ data: { id, userId, method, ...passed } });
  return id;
}

function findUser(typedName: string): Promise<User | null> {
  return db().user.findUnique({
    where: { username: normalizeUsername(typedName) ?? UNKNOWN_USER },
  });
}

async function refuse(user: User | null): Promise<null> {
  await recordAccess(user ?? { username: UNKNOWN_USER }, "session.refused");
  return null;
}

/** A whole class shares these accounts, so they have no second factor and are never locked. */
async function startDemoSession(user: User, password: string): Promise<string | null> {
  if (!(await passwordMatches(user.passwordHash, password)) || user.status !== "active")
    return refuse(user);
  return withAudit(user, async (tx, audit) => {
    await recordSignIn(tx, audit, user.id);
    return createSession(tx, user.id, "demo");
  });
}

/**
 * Gives the id of a session that still needs its second factor. Null for every kind of failure,
 * after the same hashing, so that none reveals an account.
 */
export async function startSession(typedName: string, password: string): Promise<string | null> {
  const [user, policy, demo] = await Promise.all([findUser(typedName), currentPolicy(), isDemo()]);
  if (!user) return passwordMatches(null, password).then(() => refuse(null));
  if (demo && DEMO_SIGN_INS.some(({ username }) => username === user.username)) {
    return startDemoSession(user, password);
  }
  let id: string | null = null;
  await attempt(
    user,
    policy,
    ({ passwordHash }) => passwordMatches(passwordHash, password),
    async (tx) => (id = await createSession(tx, user.id, "password")),
  );
  return id;
}

/** The provider has vouched for someone. Their first subject sticks, so that a reused name opens nothing. */
export async function startProviderSession(name: string, subject: string): Promise<string | null> {
  const user = await findUser(name);
  if (user?.status !== "active" || (user.oidcSubject ?? subject) !== subject) return refuse(user);
  return withAudit(user, async (tx, audit) => {
    await tx.user.update({ where: { id: user.id }, data: { oidcSubject: subject } });
    await recordSignIn(tx, audit, user.id);
    return createSession(tx, user.id, "provider");
  });
}
