import { beforeEach, describe, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { loadActor } from "@/lib/access/load-actor";
import { findSession } from "@/lib/access/sign-in/find-session";
import { startSession } from "@/lib/access/sign-in/start-session";
import { UNASSIGNED, listCases } from "@/lib/caseload/list-cases";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { PASSWORD, addAccount, auditTrail } from "@/test/accounts";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { addUser } from "./add-user";
import { changeUser } from "./change-user";
import { deactivateUser } from "./deactivate-user";
import { inviteUser } from "./invite-user";
import { listUsers } from "./list-users";
import { reactivateUser } from "./reactivate-user";

const ALMA = { username: "avega", name: "Alma Vega", roles: ["worker"], office: "Central" };
const THUY = { username: "tnguyen", name: "tnguyen", roles: ["admin"], office: "Central" };

const CASELOAD = `case_number,person_id,last_name,first_name,dob,ssn,programs,office,worker
1001,P1,Abbott,Rae,1980-01-05,900110001,SNAP,Harbor,AVega
1002,P2,Boone,Lee,1981-02-06,900110002,SNAP,Harbor,avega
1003,P3,Cruz,Sam,1982-03-07,900110003,SNAP,Central,avega
`;

let admin: Actor;

beforeEach(async () => {
  await freshDatabase();
  admin = await addAccount("tnguyen", ["admin"]);
});

async function listed(username: string) {
  return (await listUsers(admin)).users.find((user) => user.username === username);
}

test("no other role may list or change users", async () => {
  const other = await addStaff("other", ["worker", "supervisor", "manager", "auditor"]);
  for (const attempt of [
    () => listUsers(other),
    () => addUser(other, ALMA),
    () => changeUser(other, THUY),
    () => inviteUser(other, "tnguyen"),
    () => deactivateUser(other, "tnguyen"),
    () => reactivateUser(other, "tnguyen"),
  ]) {
    await expect(attempt()).rejects.toThrow(Forbidden);
  }
});

describe("adding", () => {
  test("creates the account and its new office, and is recorded", async () => {
    await addUser(admin, { ...ALMA, username: "AVega", office: " Harbor ", unit: "" });

    const place = { roles: ["worker"], office: "Harbor", unit: null };
    expect(await listed("avega")).toMatchObject({ ...place, canSignIn: false, hasLink: true });
    expect(await auditTrail()).toEqual([
      { actor: "tnguyen", action: "user.added", detail: { user: "avega", ...place } },
    ]);
  });

  test("capitals make no second office or unit", async () => {
    await addUser(admin, { ...ALMA, unit: "Intake" });
    await addUser(admin, { ...ALMA, username: "bcho", office: "CENTRAL", unit: "intake" });

    expect(await listed("bcho")).toMatchObject({ office: "Central", unit: "Intake" });
  });

  test("gives someone named in the caseload an account, with their cases", async () => {
    await importText("caseload", CASELOAD);
    expect(await listed("avega")).toMatchObject({ status: "expected", office: "Harbor", cases: 3 });
    await expect(reactivateUser(admin, "avega")).rejects.toThrow(NotFound);

    await addUser(admin, ALMA);

    expect(await listed("avega")).toMatchObject({ status: "active", name: "Alma Vega", cases: 3 });
  });

  test.each([
    ["username", { username: "TNguyen" }],
    ["username", { username: "system:start" }],
    ["name", { name: " " }],
    ["roles", { roles: [] }],
    ["roles.0", { roles: ["root"] }],
    ["office", { roles: ["supervisor"], office: "" }],
    ["office", { office: null, unit: "Intake" }],
  ])("is refused for its %s: %j", async (field, fault) => {
    await expect(addUser(admin, { ...ALMA, ...fault })).rejects.toMatchObject({
      fields: { [field]: expect.any(String) },
    });
    expect(await db().user.count()).toBe(1);
  });
});

describe("changing", () => {
  test("takes effect at once, and records only what changed", async () => {
    await addUser(admin, ALMA);
    const change = { roles: ["worker", "supervisor"], unit: "Intake" };

    await changeUser(admin, { ...ALMA, ...change });

    expect(await loadActor("avega")).toMatchObject(change);
    expect((await auditTrail()).at(-1)?.detail).toEqual({ user: "avega", ...change });
  });

  test.each([{ roles: ["admin", "auditor"] }, { office: "Harbor" }, { unit: "Intake" }])(
    "one's own access is refused: %j",
    async (change) => {
      await expect(changeUser(admin, { ...THUY, ...change })).rejects.toThrow("Another admin");
      expect(await db().office.count()).toBe(1);
    },
  );

  test("alerts are in Unassigned for as long as their worker has no role to work them", async () => {
    const hire = (ssn: string) => importText("new-hire", `ssn,employer\n${ssn},Pine Grocery\n`);
    const owners = async () => (await db().alert.findMany()).map((alert) => alert.workerName);
    const manager = { ...ALMA, roles: ["manager"] };
    await importText("caseload", CASELOAD);
    await hire("900110001");
    expect(await owners()).toEqual(["avega"]);

    await addUser(admin, manager);
    await hire("900110002");
    await deactivateUser(admin, "avega");
    await reactivateUser(admin, "avega");
    expect(await owners()).toEqual([null, null]);
    const supervisor = await addStaff("sross", ["supervisor"]);
    expect((await listCases(supervisor, { worker: UNASSIGNED })).cases).toHaveLength(3);

    await changeUser(admin, ALMA);
    expect(await owners()).toEqual(["avega", "avega"]);
    await changeUser(admin, manager);
    expect(await owners()).toEqual([null, null]);
  });

  test("one's own name is allowed", async () => {
    await changeUser(admin, { ...THUY, name: "Thuy Nguyen" });
    expect(await loadActor("tnguyen")).toMatchObject({ name: "Thuy Nguyen" });
  });
});

describe("deactivating", () => {
  test("ends sessions for good, though the password works again on reactivation", async () => {
    await addAccount("avega", ["worker"]);
    const session = (await startSession("avega", PASSWORD))!;

    await deactivateUser(admin, "avega");
    expect(await loadActor("avega")).toBeNull();

    await reactivateUser(admin, "avega");
    expect(await findSession(session)).toBeNull();
    expect(await startSession("avega", PASSWORD)).not.toBeNull();
  });

  test("moves unfinished alerts to Unassigned, and reactivating brings them back", async () => {
    await addUser(admin, ALMA);
    await importText("caseload", CASELOAD);
    const hire = "ssn,last_name,hire_date,employer\n900110001,Abbott,2026-10-20,Pine Grocery\n";
    await importText("new-hire", hire, { receivedOn: "2026-11-02" });
    const owners = async () => (await db().alert.findMany()).map((alert) => alert.workerName);

    await deactivateUser(admin, "avega");
    expect(await owners()).toEqual([null]);

    await reactivateUser(admin, "avega");
    expect(await owners()).toEqual(["avega"]);
  });

  test("oneself is refused", async () => {
    await addAccount("second", ["admin"]);
    await expect(deactivateUser(admin, "TNGUYEN")).rejects.toThrow("yourself");
  });
});

describe("the last admin who can sign in", () => {
  test("cannot be removed, even by a command", async () => {
    await addStaff("invited", ["admin"]);

    await expect(deactivateUser(system, "tnguyen")).rejects.toThrow("last admin");
    await expect(changeUser(system, { ...THUY, roles: ["worker"] })).rejects.toThrow("last admin");
  });

  test("remains when two admins remove each other at once", async () => {
    const second = await addAccount("second", ["admin"]);

    await Promise.allSettled([deactivateUser(admin, "second"), deactivateUser(second, "tnguyen")]);

    expect(await db().user.count({ where: { status: "active" } })).toBe(1);
  });
});
