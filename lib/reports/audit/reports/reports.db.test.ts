import { beforeEach, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { type AuditDetail, recordAccess } from "@/lib/access/audit";
import type { AuditAction } from "@/lib/access/audit-actions";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { addUser } from "@/lib/admin/users/add-user";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { atMoment, onDay } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { AUDIT_EXPORTS } from "../audit-exports";
import { findPeople } from "../people";
import { readAuditLog } from "../read-audit-log";
import { viewWhoLooked } from "../who-looked";
import { viewAuditReport } from "./view-audit-report";

const MARCH = { from: "2025-03-01", to: "2025-03-31" };
const NOON = "2025-03-12T12:00-05:00";

let auditor: Actor;

function wrote(username: string, at: string, action: AuditAction, detail: AuditDetail = {}) {
  return atMoment(new Date(at), () => recordAccess({ username }, action, detail));
}

async function download(name: string, actor = auditor, query: Record<string, unknown> = MARCH) {
  const rows = [];
  for await (const batch of AUDIT_EXPORTS[`audit-${name}`].rows(actor, query)) rows.push(...batch);
  return rows;
}

async function twoClients() {
  await addStaff("avega", ["worker"]);
  await importText(
    "caseload",
    `case_number,person_id,last_name,dob,ssn,programs,protected,worker
     1001,P1,Abbott,1980-01-05,900123456,SNAP,no,avega
     1002,P2,Boone,1981-02-06,900123457,SNAP,yes,avega`,
  );
  return (await db().person.findMany({ orderBy: { lastName: "asc" } })).map(({ id }) => id);
}

beforeEach(async () => {
  await freshDatabase();
  auditor = await addStaff("lhart", ["auditor"]);
  await changePolicy(system, { timeZone: "America/Chicago", unusualVolume: "3" });
});

test("the log is searched by person and by the agency's days", async () => {
  await wrote("a", "2025-02-28T23:59:59-06:00", "person.viewed", { personIds: [7] });
  await wrote("c", "2025-03-31T23:59:59-05:00", "person.viewed", { personIds: [7, 8] });
  await wrote("b", "2025-03-01T00:00:00-06:00", "person.viewed", { personIds: [7] });
  await wrote("d", "2025-04-01T00:00:00-05:00", "person.viewed", { personIds: [7] });
  await wrote("e", NOON, "person.viewed", { personIds: [8] });

  const { lines } = await readAuditLog(auditor, { ...MARCH, person: "7" });

  expect(lines.map((line) => line.author.username)).toEqual(["c", "b"]);
  expect((await readAuditLog(auditor, { person: "900123456" })).filter.person).toBeUndefined();
  expect(await download("log", auditor, { ...MARCH, user: "c" })).toMatchObject([
    { when: "2025-03-31T23:59:59-05:00", what: "Opened a person", internal_person_ids: "7; 8" },
  ]);
});

test("a person is found by name, case number or SSN, unless protected", async () => {
  const [abbott] = await twoClients();
  for (const text of ["abb", "1001", "900-12-3456"]) {
    expect((await findPeople(auditor, text)).people).toMatchObject([{ id: abbott }]);
  }
  await expect(findPeople(auditor, "Boone")).rejects.toThrow("Nobody whom you may see");
});

test("who looked is for auditors and the person's own supervisor", async () => {
  const [abbott, boone] = await twoClients();
  const own = await addStaff("own", ["supervisor"]);
  const other = await addStaff("other", ["supervisor"], { office: "North" });
  const later = "2025-03-13T12:00-05:00";
  for (const at of [NOON, later]) await wrote("avega", at, "person.viewed", { personIds: [boone] });

  expect((await viewWhoLooked(own, boone)).sheet.rows).toEqual([
    [{ username: "avega", name: "avega" }, "Opened a person", 2, new Date(NOON), new Date(later)],
  ]);
  expect((await viewWhoLooked(auditor, abbott)).person.name).toContain("Abbott");
  await expect(viewWhoLooked(auditor, boone)).rejects.toThrow(NotFound);
  await expect(viewWhoLooked(other, abbott)).rejects.toThrow(NotFound);
  await expect(viewWhoLooked(await addStaff("avega", ["worker"]), abbott)).rejects.toThrow(
    Forbidden,
  );
});

test("a supervisor sees only their own staff outside the caseload, and no other report", async () => {
  await twoClients();
  await addStaff("far", ["worker"], { office: "North" });
  const supervisor = await addStaff("own", ["supervisor"]);
  const { id: caseId } = await db().case.findFirstOrThrow({ where: { number: "1001" } });
  for (const who of ["avega", "far"])
    await wrote(who, NOON, "case.opened-outside", { caseId, reason: "Covering" });

  expect(await download("outside")).toHaveLength(2);
  expect(await download("outside", supervisor)).toMatchObject([
    { who: "avega (avega)", case: "1001", reason: "Covering" },
  ]);
  for (const name of ["volume", "after-hours", "dormant", "resets", "tax-data"]) {
    await expect(viewAuditReport(supervisor, name)).rejects.toThrow(Forbidden);
  }
});

test("volume counts each person opened once, and no lists", async () => {
  for (const who of ["three", "three", "four"])
    await wrote(who, NOON, "case.viewed", { personIds: [1, 2, 3] });
  await wrote("three", NOON, "queue.viewed", { personIds: [4, 5] });
  await wrote("four", "2025-03-12T23:30-05:00", "ssn.revealed", { personIds: [4] });

  expect(await download("volume")).toEqual([
    { day: "2025-03-12", who: "four (four)", people_opened: 4, ssns_revealed: 1 },
  ]);
});

test("after hours is before 6, from 20, and weekends, by the agency's clock", async () => {
  const times = {
    early: "2025-03-07T05:59-06:00",
    opening: "2025-03-07T06:00-06:00",
    friday: "2025-03-07T19:59-06:00",
    sunday: "2025-03-09T12:00-05:00",
    late: "2025-03-10T20:00-05:00",
    "system:job": "2025-03-10T23:00-05:00",
  };
  for (const [who, at] of Object.entries(times)) await wrote(who, at, "case.viewed");

  expect((await download("after-hours")).map(({ day, who, why }) => [day, who, why])).toEqual([
    ["2025-03-10", "late (late)", "Outside working hours"],
    ["2025-03-09", "sunday (sunday)", "Weekend"],
    ["2025-03-07", "early (early)", "Outside working hours"],
  ]);
});

test("an account is dormant after 60 days, counted from its making if it was never used", async () => {
  const added = { old: "2025-01-10", fresh: "2025-01-31", gone: "2025-01-10" };
  for (const [username, day] of Object.entries(added)) {
    await onDay(day, () => addUser(system, { username, name: username, roles: ["manager"] }));
  }
  await db().user.update({ where: { username: "gone" }, data: { status: "inactive" } });
  await db().user.update({
    where: { username: "lhart" },
    data: { lastSignInAt: new Date("2025-01-30T23:00-06:00") },
  });

  expect(await onDay("2025-03-31", () => download("dormant"))).toMatchObject([
    { who: "old (old)", last_sign_in: "Never", days_unused: 80 },
    { who: "lhart (lhart)", days_unused: 60 },
  ]);
});

test("the resets name the account and who reset it, and no first admin's link", async () => {
  await wrote("system:start", NOON, "user.invited", { firstAdmin: true });
  await wrote("root", NOON, "user.unlocked", { user: "avega" });
  await wrote("root", NOON, "user.invited", { user: "avega" });
  await wrote("root", NOON, "user.factor-reset", { user: "jlee" });

  const made = { when: "2025-03-12T12:00:00-05:00", by: "root (root)" };
  expect(await download("resets")).toEqual([
    { ...made, account: "jlee (jlee)", what: "Second factor reset" },
    { ...made, account: "avega (avega)", what: "New password link" },
  ]);
});

test("the tax log has IRS and BEER files and their use, and nothing else", async () => {
  for (const source of ["irs", "bendex", "beer"]) await wrote("a", NOON, "file.stored", { source });
  for (const action of ["tax.viewed", "alert.viewed", "tax.printed", "tax.destroyed"] as const) {
    await wrote("a", NOON, action, { alertId: 4 });
  }
  const { rows } = await viewAuditReport(auditor, "tax-data", MARCH);
  expect(rows.map((row) => row.slice(2)).toReversed()).toEqual([
    ["Uploaded a file", "Source: IRS"],
    ["Uploaded a file", "Source: BEER"],
    ["Looked at federal tax data", "Alert 4"],
    ["Opened federal tax data for printing", "Alert 4"],
    ["Destroyed federal tax data", "Alert 4"],
  ]);
});
