import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { loadActor } from "@/lib/access/load-actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { reopenCleared } from "@/lib/casework/cleared/reopen-cleared";
import { viewCleared } from "@/lib/casework/cleared/view-cleared";
import { viewPerson } from "@/lib/casework/people/view-person";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { db, pool } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase, newDatabase } from "@/test/database";
import { assignAlert } from "./assign-alert";
import { closeAlert } from "./close-alert";
import { holdAlert } from "./hold-alert";
import { recordContact } from "./record-contact";
import { addNote, recordVerification } from "./record-steps";
import { reopenAlert } from "./reopen-alert";
import { returnAlert, returnDueAlerts } from "./return-alerts";
import { viewQueue } from "./view-queue";

// Case number, office, worker, protected. Each case has one person, and each person one alert.
const CASES = [
  ["own", "Central", "avega", ""],
  ["shielded", "Central", "bchen", "yes"],
  ["same-unit", "Central", "bchen", ""],
  ["other-unit", "Central", "cdiaz", ""],
  ["no-worker", "Central", "", ""],
  ["north", "North", "nfox", ""],
  ["nowhere", "", "", ""],
];

let staff: Record<"worker" | "lead" | "chief" | "north" | "admin" | "auditor" | "manager", Actor>;

async function importPeople(cases: string[][]) {
  const ssn = (index: number) => 900100001 + index;
  const rows = cases.map(([number, ...rest], index) =>
    [number, `P${index}`, "Quill", "1980-01-01", ssn(index), "SNAP", ...rest].join(),
  );
  const header = "case_number,person_id,last_name,dob,ssn,programs,office,worker,protected";
  await importText("caseload", [header, ...rows].join("\n"));
  const hires = cases.map((_, index) => `${ssn(index)},Tern Bakery,2026-08-01`);
  await importText("new-hire", ["ssn,employer,hire_date", ...hires].join("\n"));
}

async function alertIdOf(number: string) {
  return (await db().alert.findFirstOrThrow({ where: { case: { number } } })).id;
}

async function casesOpenTo(actor: Actor) {
  const seen = [];
  for (const [number] of CASES) {
    const view = await viewAlert(actor, await alertIdOf(number!)).catch((error) => {
      expect(error).toBeInstanceOf(NotFound);
    });
    if (view) seen.push(number);
  }
  return seen;
}

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-02";
  await freshDatabase();
  await addStaff("bchen", ["worker"], { unit: "A" });
  await addStaff("cdiaz", ["worker"], { unit: "B" });
  await addStaff("nfox", ["worker"], { office: "North" });
  staff = {
    worker: await addStaff("avega", ["worker"], { unit: "A" }),
    lead: await addStaff("lead", ["supervisor"], { unit: "A" }),
    chief: await addStaff("chief", ["supervisor"]),
    north: await addStaff("north", ["supervisor"], { office: "North" }),
    admin: await addStaff("admin", ["admin"]),
    auditor: await addStaff("auditor", ["auditor"]),
    manager: await addStaff("manager", ["manager"]),
  };
  await importPeople(CASES);
});

describe("scope", () => {
  test("each role opens exactly its own share", async () => {
    const unit = ["own", "shielded", "same-unit"];
    expect(await casesOpenTo(staff.worker)).toEqual(["own"]);
    expect(await casesOpenTo(staff.lead)).toEqual([...unit, "no-worker", "nowhere"]);
    expect(await casesOpenTo(staff.chief)).toEqual([...unit, "other-unit", "no-worker", "nowhere"]);
    expect(await casesOpenTo(staff.north)).toEqual(["north", "nowhere"]);
    expect(await casesOpenTo(staff.auditor)).not.toContain("shielded");
    expect(await casesOpenTo(staff.auditor)).toHaveLength(CASES.length - 1);
  });

  test("office-wide access leaves out protected people", async () => {
    await changePolicy(system, { officeWideAccess: "on" });
    const seen = await casesOpenTo((await loadActor("avega"))!);
    expect(seen).toEqual(["own", "same-unit", "other-unit", "no-worker"]);
  });

  test("admins and managers see no client data", async () => {
    for (const actor of [staff.admin, staff.manager]) {
      await expect(viewAlert(actor, await alertIdOf("own"))).rejects.toThrow(Forbidden);
      await expect(viewQueue(actor, {})).rejects.toThrow(Forbidden);
      await expect(viewPerson(actor, 1, "overview")).rejects.toThrow(Forbidden);
      await expect(viewCleared(actor, {})).rejects.toThrow(Forbidden);
    }
  });

  test("no move works outside the caseload, or for an auditor", async () => {
    const alertId = await alertIdOf("north");
    const input = { alertId, code: { SNAP: 1 }, note: "x", sentOn: "2026-11-02", worker: "avega" };
    const both = await addStaff("both", ["worker", "auditor"]);
    const moves = [closeAlert, addNote, holdAlert, recordContact, recordVerification, returnAlert];
    for (const move of moves) {
      await expect(move(staff.worker, input)).rejects.toThrow(NotFound);
      await expect(move(both, input)).rejects.toThrow(NotFound);
      await expect(move(staff.auditor, input)).rejects.toThrow(Forbidden);
    }
    for (const move of [assignAlert, reopenAlert]) {
      await expect(move(staff.chief, input)).rejects.toThrow(NotFound);
      await expect(move(staff.worker, input)).rejects.toThrow(Forbidden);
    }
  });

  test("an alert that is assigned opens to its new worker, who must be of the team", async () => {
    const alertId = await alertIdOf("no-worker");
    await expect(assignAlert(staff.lead, { alertId, worker: "nfox" })).rejects.toThrow(/your team/);
    await assignAlert(staff.lead, { alertId, worker: "avega" });
    expect(await casesOpenTo(staff.worker)).toEqual(["own", "no-worker"]);
  });
});

describe("working an alert", () => {
  test("the second of two people is told, and overwrites nothing", async () => {
    const target = { alertId: await alertIdOf("own"), version: 1 };
    const results = await Promise.allSettled([
      closeAlert(staff.worker, { ...target, code: { SNAP: 1 } }),
      closeAlert(staff.lead, { ...target, code: { SNAP: 8 } }),
    ]);
    const refused = results.filter((result) => result.status === "rejected");
    expect(refused.map(({ reason }) => reason.message)).toEqual([
      expect.stringContaining("Someone else closed"),
    ]);
    expect(await db().outcome.count()).toBe(1);
  });

  test("a closing whose audit entry fails does not happen", async () => {
    onTestFinished(newDatabase);
    await pool().query("ALTER TABLE audit_entry ADD CHECK (action <> 'alert.closed')");
    const input = { alertId: await alertIdOf("own"), code: { SNAP: 1 } };
    await expect(closeAlert(staff.worker, input)).rejects.toThrow(
      /"audit_entry" violates check constraint/,
    );
    expect(await db().alert.count({ where: { status: "closed" } })).toBe(0);
  });

  test("a reopened alert keeps both outcomes in its history", async () => {
    const alertId = await alertIdOf("own");
    await closeAlert(staff.worker, { alertId, code: { SNAP: 1 } });
    await reopenAlert(staff.lead, { alertId, note: "No such wages in the case" });
    await closeAlert(staff.worker, { alertId, code: { SNAP: 5 }, amount: { SNAP: "$12.50" } });
    const { history } = await viewAlert(staff.worker, alertId);
    expect(history.map(({ type, outcomes }) => [type, ...outcomes])).toEqual([
      ["closed", "SNAP: Benefits increased (code 5), $12.50 a month"],
      ["reopened"],
      ["closed", "SNAP: No change: already reported (code 1)"],
      ["opened"],
    ]);
  });

  test("a held alert comes back at the next report, and is not overdue", async () => {
    const reporting = { snapReporting: "simplified", nextReview: new Date("2027-02-01") };
    await db().case.update({ where: { number: "own" }, data: reporting });
    const alertId = await alertIdOf("own");
    await holdAlert(staff.worker, { alertId });
    await returnAlert(staff.worker, { alertId });
    await expect(recordContact(staff.worker, { alertId, sentOn: "2026-11-02" })).rejects.toThrow(
      /before the next report/,
    );
    await holdAlert(staff.worker, { alertId });
    for (const [today, toDo] of [
      ["2027-01-31", 0],
      ["2027-02-01", 1],
    ] as const) {
      process.env.MATCHDESK_TODAY = today;
      await returnDueAlerts();
      const queue = await viewQueue(staff.worker, {});
      expect([queue.alerts.length, queue.overdue]).toEqual([toDo, 0]);
    }
  });

  test("the same row again does not bring back a program that has its outcome", async () => {
    const reporting = { snapReporting: "simplified", nextReview: new Date("2027-02-01") };
    await db().case.update({ where: { number: "own" }, data: reporting });
    await db().membership.updateMany({ data: { programs: ["SNAP", "TANF"] } });
    const alertId = await alertIdOf("own");
    const again = (batch: number) =>
      importText("new-hire", `ssn,employer,batch\n900100001,Tern Bakery,${batch}`);
    await again(1);
    await holdAlert(staff.worker, { alertId, code: { TANF: 8 } });
    await again(2);
    expect(await db().outcome.count({ where: { program: "TANF" } })).toBe(1);
    expect((await viewAlert(staff.worker, alertId)).alert.programs).toEqual(["SNAP"]);
  });

  test("a cleared result becomes an alert once, on the clock of its receipt", async () => {
    await closeAlert(staff.worker, { alertId: await alertIdOf("own"), code: { SNAP: 8 } });
    await importText("new-hire", "ssn,employer\n900100001,Tern Bakery");
    const [result] = (await viewCleared(staff.lead, {})).results;
    const input = { resultId: result!.id, note: "Look again" };
    process.env.MATCHDESK_TODAY = "2026-11-20";
    await expect(reopenCleared(staff.north, input)).rejects.toThrow(NotFound);
    const { alert } = await viewAlert(staff.worker, await reopenCleared(staff.lead, input));
    expect(alert).toMatchObject({ kind: "new-job", status: "open", dueOn: "2026-12-17" });
    await expect(reopenCleared(staff.lead, input)).rejects.toThrow(/already open/);
  });
});

describe("lists", () => {
  test("paging gives each alert once", async () => {
    await importPeople(Array.from({ length: 120 }, (_, n) => [`c${n}`, "Central", "avega", ""]));
    const seen: number[] = [];
    let after: number | null = null;
    do {
      const page = await viewQueue(staff.worker, { after });
      seen.push(...page.alerts.map((alert) => alert.id));
      after = page.nextAfter;
    } while (after);
    const all = await db().alert.findMany({
      where: { workerName: "avega" },
      orderBy: { id: "asc" },
    });
    expect(seen.length).toBeGreaterThan(100);
    expect(seen).toEqual(all.map((alert) => alert.id));
  });
});

describe("the audit log", () => {
  test("has each look at a person", async () => {
    const { person } = await viewAlert(staff.worker, await alertIdOf("own"));
    await viewPerson(staff.lead, person.id, "bendex");
    const looks = await db().auditEntry.findMany({
      where: { personIds: { has: person.id } },
      orderBy: { id: "asc" },
    });
    expect(looks).toMatchObject([
      { actor: "avega", action: "alert.viewed" },
      { actor: "lead", action: "person.viewed", detail: { tab: "bendex" } },
    ]);
  });

  test.each([
    "UPDATE audit_entry SET actor = ''",
    "DELETE FROM audit_entry",
    "TRUNCATE audit_entry",
  ])("refuses %s", async (statement) => {
    await expect(pool().query(statement)).rejects.toThrow(/append-only/);
  });
});
