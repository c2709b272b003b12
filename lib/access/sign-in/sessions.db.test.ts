import { TOTP } from "otpauth";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { inviteUser } from "@/lib/admin/users/invite-user";
import { resetSecondFactor, unlockUser } from "@/lib/admin/users/restore-access";
import { Stale } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { PASSWORD, addAccount, auditTrail, currentCode } from "@/test/accounts";
import { addStaff, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { DEMO_PASSWORD } from "./demo-sign-ins";
import { endSession } from "./end-session";
import { findSession, noteActivity } from "./find-session";
import { acceptBanner, changePassword, newRecoveryCodes, resumeSession } from "./own-account";
import { recentResets } from "./recent-resets";
import { checkCode, enroll, enrollmentOf } from "./second-factor";
import { startProviderSession, startSession } from "./start-session";

const start = (password = PASSWORD) => startSession("avega", password);
const open = async (id: string | null) => (await findSession(id!))!;
const stepOf = async (id: string | null) => (await findSession(id!))?.step;
const pass = (minutes: number) => vi.setSystemTime(Date.now() + minutes * 60_000);

/** Prisma fills in a session's times by the real clock. */
async function begin(password = PASSWORD) {
  const id = (await start(password))!;
  await db().session.update({
    where: { id },
    data: { startedAt: new Date(), activeAt: new Date() },
  });
  return id;
}

async function signedIn() {
  const id = await begin();
  await checkCode(await open(id), currentCode());
  await acceptBanner(await open(id));
  return id;
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  await freshDatabase();
  await addAccount("avega", ["worker"]);
});

afterEach(() => void vi.useRealTimers());

test("password, code and banner come in that order, and signing out ends the session", async () => {
  const id = await startSession(" AVega", PASSWORD);
  expect(await stepOf(id)).toBe("code");
  await expect(acceptBanner(await open(id))).rejects.toThrow(Stale);
  await expect(enrollmentOf(await open(id))).rejects.toThrow(Stale);
  await checkCode(await open(id), currentCode());
  expect(await stepOf(id)).toBe("banner");
  await acceptBanner(await open(id));
  expect(await stepOf(id)).toBeNull();
  await endSession(id!);
  expect(await findSession(id!)).toBeNull();
  expect((await auditTrail()).map(({ action }) => action)).toEqual([
    "session.started",
    "session.ended",
  ]);
});

test("every failure gives the same answer, and an unknown name is not recorded", async () => {
  await addStaff("invited", ["worker"]);
  await addAccount("gone", ["worker"]);
  await db().user.update({ where: { username: "gone" }, data: { status: "inactive" } });

  for (const [name, password] of [
    ["avega", PASSWORD.toUpperCase()],
    ["invited", ""],
    ["gone", PASSWORD],
    ["my-password-by-mistake", PASSWORD],
    ["not\0a name", PASSWORD],
  ]) {
    expect(await startSession(name, password)).toBeNull();
  }
  expect(await auditTrail()).toEqual(
    ["avega", "invited", "gone", "visitor:unknown", "visitor:unknown"].map((actor) => ({
      actor,
      action: "session.refused",
      detail: {},
    })),
  );
});

describe("lockout", () => {
  test("comes with 3 failures in 120 minutes, and lasts 15", async () => {
    await start("wrong");
    pass(121);
    await start("wrong");
    await start("wrong");
    expect(await start()).not.toBeNull();
    await start("wrong");
    pass(14);
    expect(await start()).toBeNull();
    pass(2);
    expect(await start()).not.toBeNull();
  });

  test("counts wrong codes across sessions, even when sent at once, until an admin unlocks", async () => {
    const sessions = [await open(await start()), await open(await start())];
    await Promise.allSettled([...sessions, ...sessions].map((session) => checkCode(session, "x")));
    await expect(checkCode(sessions[0]!, currentCode())).rejects.toThrow("not right");
    expect(await db().auditEntry.count({ where: { action: "session.locked" } })).toBe(1);
    await unlockUser(system, "avega");
    await checkCode(sessions[0]!, currentCode());
  });
});

test("for 30 days the banner tells who reset the account, and tells no half-way sign-in", async () => {
  const admin = await addStaff("root", ["admin"]);
  const told = async () => {
    const id = await startProviderSession("avega", "subject");
    await db().session.updateMany({ data: { startedAt: new Date(), activeAt: new Date() } });
    return (await recentResets(await open(id))).map(({ what, by }) => `${what} by ${by}`);
  };
  await db().user.update({ where: { username: "root" }, data: { name: "Rae Root" } });
  await inviteUser(admin, "root");
  await inviteUser(admin, "avega");
  await expect(recentResets(await open(await begin()))).rejects.toThrow(Stale);
  pass(29 * 24 * 60);
  await resetSecondFactor(admin, "avega");
  const factor = "Second factor reset by Rae Root (root)";
  expect(await told()).toEqual([factor, "New password link by Rae Root (root)"]);
  pass(2 * 24 * 60);
  expect(await told()).toEqual([factor]);
});

test("a second factor is set up at sign-in, and neither its codes nor a recovery code work twice", async () => {
  const old = await signedIn();
  await resetSecondFactor(system, "avega");
  expect(await findSession(old)).toBeNull();

  const id = await begin();
  const app = new TOTP({ secret: (await enrollmentOf(await open(id))).secret });
  await expect(enroll(await open(id), "12345")).rejects.toThrow("not the app's code");
  const [recovery, unused] = await enroll(await open(id), app.generate());
  await expect(checkCode(await open(await begin()), app.generate())).rejects.toThrow("not right");
  await checkCode(await open(await begin()), recovery!.toLowerCase());
  await expect(checkCode(await open(await begin()), recovery!)).rejects.toThrow("not right");

  await acceptBanner(await open(id));
  expect(await newRecoveryCodes(await open(id), PASSWORD)).toHaveLength(10);
  await expect(checkCode(await open(await begin()), unused!)).rejects.toThrow("not right");
});

test("the screen hides after 15 idle minutes, and the session ends after 30", async () => {
  const id = await signedIn();
  pass(14);
  await noteActivity(await open(id));
  pass(14);
  expect(await stepOf(id)).toBeNull();
  pass(2);
  expect(await stepOf(id)).toBe("resume");
  await expect(resumeSession(await open(id), "wrong")).rejects.toThrow("not right");
  await resumeSession(await open(id), PASSWORD);
  expect(await stepOf(id)).toBeNull();
  pass(31);
  expect(await findSession(id)).toBeNull();
});

test("a password expires after 90 days, and recent ones cannot come back", async () => {
  await changePolicy(system, { passwordsRemembered: "2" });
  pass(91 * 24 * 60);
  const id = await begin();
  await checkCode(await open(id), currentCode());
  expect(await stepOf(id)).toBe("new-password");
  const change = async (current: string, password: string) =>
    changePassword(await open(id), { current, password, repeated: password });

  await expect(change(PASSWORD, PASSWORD)).rejects.toThrow("one of your last 2");
  await expect(change(PASSWORD, DEMO_PASSWORD)).rejects.toThrow("public");
  await expect(change(PASSWORD, "AVega is my name, yes")).rejects.toThrow("user name");
  await change(PASSWORD, "the second password");
  await acceptBanner(await open(id));
  await expect(change("the second password", PASSWORD)).rejects.toThrow("one of your last 2");
  await change("the second password", "the third password");
  await change("the third password", PASSWORD);
});

test("the provider signs in only users who exist, and only as the subject that they first had", async () => {
  expect(await startProviderSession("stranger", "s1")).toBeNull();
  expect(await stepOf(await startProviderSession("AVega", "s2"))).toBe("banner");
  expect(await startProviderSession("avega", "s3")).toBeNull();
});

test("only in a demo do its shared accounts skip the other steps", async () => {
  await addAccount("trainer", ["worker"]);
  expect(await stepOf(await start())).toBe("code");
  await db().installation.updateMany({ data: { demo: true } });
  expect(await stepOf(await start())).toBeNull();
  expect(await stepOf(await startSession("trainer", PASSWORD))).toBe("code");
});
