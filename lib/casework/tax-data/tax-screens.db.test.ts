import { beforeEach, describe, expect, test } from "vitest";
import { loadActor } from "@/lib/access/load-actor";
import type { Role } from "@/lib/access/roles";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { authorizeUser } from "@/lib/admin/users/authorize-user";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { holdAlert } from "@/lib/casework/alerts/hold-alert";
import { rowChoices } from "@/lib/casework/alerts/wrong-rows";
import { viewPerson } from "@/lib/casework/people/view-person";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { runDueRechecks } from "@/lib/files/intake/rechecks";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { outcomesExport } from "@/lib/reports/exports/outcomes-export";
import { viewCountedAlerts } from "@/lib/reports/list-counted";
import { viewTaxRoster } from "@/lib/reports/rosters/view-tax-roster";
import { viewReport } from "@/lib/reports/view-report";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { ADA, DEE, ELI, importBeer, importHouseholds, importRows } from "@/test/state-matches";
import { findLapse } from "./find-lapse";
import { logTaxPrint } from "./log-tax-print";
import { readTaxRecords } from "./read-tax-data";

async function authorized(username: string, roles: Role[] = ["worker"]) {
  await addStaff(username, roles);
  await authorizeUser(system, { username, until: "2026-12-31" });
  return (await loadActor(username))!;
}

const importIrs = (...rows: string[]) => importRows("irs", "tax_year,payer,amount", rows);

async function idOf(externalId: string) {
  return (await db().person.findUniqueOrThrow({ where: { externalId } })).id;
}

const quills = () => Promise.all(["P1", "P2", "P3"].map(idOf));

function logged(action: string) {
  const select = { actor: true, personIds: true, detail: true };
  return db().auditEntry.findMany({ where: { action }, select, orderBy: { id: "asc" } });
}

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-09";
  await freshDatabase();
  await importHouseholds();
  await changePolicy(system, { federalTaxData: "on" });
});

describe("authorization", () => {
  test("an admin grants, renews and ends it", async () => {
    const admin = await addStaff("tnguyen", ["admin"]);
    await addStaff("avega", ["worker"]);
    const sees = [];
    for (const until of ["2026-11-09", "2027-11-10", null]) {
      await authorizeUser(admin, { username: "avega", until });
      sees.push((await loadActor("avega"))!.seesTaxData);
    }
    expect(sees).toEqual([true, true, false]);
    expect((await logged("tax.authorized")).map(({ detail }) => detail)).toEqual([
      { user: "avega", before: null, until: "2026-11-09" },
      { user: "avega", before: "2026-11-09", until: "2027-11-10" },
      { user: "avega", before: "2027-11-10", until: null },
    ]);
  });

  test.each([
    ["avega", "2027-11-11", "from today to Nov 10, 2027"],
    ["avega", "2026-11-08", "from today to Nov 10, 2027"],
    ["avega", "", "must be a date"],
    ["tnguyen", "2026-12-31", "Another admin"],
    ["lhart", "2026-12-31", "worker or supervisor"],
    ["jlee", "2026-12-31", "no account"],
  ])("%s through %j is refused", async (username, until, message) => {
    const admin = await addStaff("tnguyen", ["admin", "worker"]);
    await addStaff("avega", ["worker"]);
    await addStaff("lhart", ["auditor"]);
    await expect(authorizeUser(admin, { username, until })).rejects.toThrow(message);
    expect(await db().user.count({ where: { taxAccessUntil: { not: null } } })).toBe(0);
  });

  test("a supervisor cannot give it", async () => {
    await addStaff("avega", ["worker"]);
    const supervisor = await authorized("dokafor", ["supervisor"]);
    const grant = authorizeUser(supervisor, { username: "avega", until: "2026-12-31" });
    await expect(grant).rejects.toThrow(Forbidden);
  });

  test("it lapses after its last day", async () => {
    expect(await findLapse(await authorized("avega"))).toBeNull();
    process.env.MATCHDESK_TODAY = "2027-01-01";
    const lapsed = (await loadActor("avega"))!;
    expect(await findLapse(lapsed)).toBe("2026-12-31");
    await expect(readTaxRecords(lapsed, await idOf("P1"))).rejects.toThrow(Forbidden);
  });
});

describe("screens", () => {
  beforeEach(async () => {
    await importIrs(`${ADA},2025,Keystone,300`, `${DEE},2025,Keystone,249`, `${ELI},2025,Key,900`);
    await importBeer(DEE, "NORTH FARMS", 12_000);
  });

  test("each roster has its own source's cases that reached the limit, within scope", async () => {
    const lines = async (username: string, role: Role, source: string) => {
      const view = await viewTaxRoster(await authorized(username, [role]), source, {
        sheet: "amount",
      });
      return view.groups[0]!.lines.map(({ caseNumber, amounts }) => [caseNumber, ...amounts]);
    };
    expect(await lines("avega", "worker", "irs")).toEqual([["1001", 30_000]]);
    expect(await lines("avega", "worker", "beer")).toEqual([["1002", 1_200_000]]);
    expect(await lines("dokafor", "supervisor", "irs")).toEqual([
      ["1003", 90_000],
      ["1001", 30_000],
    ]);
    expect((await logged("tax.viewed"))[0]).toEqual({
      actor: "avega",
      personIds: await quills(),
      detail: { list: "roster" },
    });
  });

  test("an auditor's reach does not widen an authorized worker's", async () => {
    const both = await authorized("avega", ["worker", "auditor"]);
    expect(await readTaxRecords(both, await idOf("P4"))).toHaveLength(2);
    const personId = await idOf("P5");
    await expect(readTaxRecords(both, personId)).rejects.toThrow(NotFound);
    await expect(logTaxPrint(both, { personIds: [personId] })).rejects.toThrow(NotFound);
    expect((await viewPerson(both, personId, "overview")).seesTaxData).toBe(false);
    expect((await viewTaxRoster(both, "irs", {})).personIds).toEqual(await quills());
  });

  test.each(["worker", "supervisor", "auditor", "admin"] as const)(
    "a %s with no authorization is refused",
    async (role) => {
      const actor = await addStaff("avega", [role]);
      const personId = await idOf("P1");
      await expect(readTaxRecords(actor, personId)).rejects.toThrow(Forbidden);
      await expect(viewTaxRoster(actor, "irs", {})).rejects.toThrow(Forbidden);
      await expect(logTaxPrint(actor, { personIds: [personId] })).rejects.toThrow(Forbidden);
    },
  );
});

describe("a restricted alert", () => {
  test("is logged for the whole case, never for the member who has the record", async () => {
    await importIrs(`${ADA},2025,Keystone,300`);
    const worker = await authorized("avega");
    const { id: alertId } = await db().alert.findFirstOrThrow();
    await viewAlert(worker, alertId);
    await logTaxPrint(worker, { alertId });
    await closeAlert(worker, { alertId, code: { SNAP: 7 }, note: "Her mother's account" });

    const entry = { actor: "avega", personIds: await quills(), detail: { alertId } };
    for (const action of ["tax.viewed", "tax.printed", "tax.destroyed"]) {
      expect(await logged(action)).toEqual([entry]);
    }
  });

  test("with one wrong row keeps the other, which is restricted still", async () => {
    await importIrs(`${ADA},2025,Keystone,300`, `${ADA},2025,Harbor,250`);
    const worker = await authorized("avega");
    const { finding, records } = await viewAlert(worker, 1);
    const wrong = [rowChoices(finding, records)[0]![0]];
    await closeAlert(worker, { alertId: 1, code: { SNAP: 7 }, note: "Not hers", wrong });
    await runDueRechecks();
    expect(await viewAlert(worker, 2)).toMatchObject({
      alert: { kind: "restricted" },
      finding: { sourceAmount: 250_00 },
    });
  });

  test("about a doubted record names the person only to authorized staff", async () => {
    const doubted = ["900300001,Stranger,Zed,2025,Key,5", "900300003,Other,Yan,2025,Key,5"];
    expect((await importIrs(...doubted)).alertsOpened).toBe(2);
    expect((await importIrs(doubted[0]!)).alertsOpened).toBe(0);
    const { id } = await db().alert.findFirstOrThrow({ orderBy: { id: "asc" } });

    const supervisor = await addStaff("dokafor", ["supervisor"]);
    expect(JSON.stringify(await viewAlert(supervisor, id))).not.toMatch(/Ada|Zed|identity/);
    expect((await viewPerson(supervisor, await idOf("P1"), "overview")).alerts).toEqual([]);
    const { sentence } = await viewAlert(await authorized("avega"), id);
    expect(sentence).toContain("may not be about Ada Quill");
  });

  test("says that the case now agrees only to authorized staff", async () => {
    await importRows("irs", "tax_year,account,amount", [`${ADA},2025,4471,300`]);
    const row = "P2,interest,4471,25,2026-11-01";
    await importText("income", `person_id,type,payer_id,monthly_amount,start\n${row}`);
    const { id } = await db().alert.findFirstOrThrow();
    expect((await viewAlert(await authorized("avega"), id)).suggestion?.code).toBe(1);
    const { alert } = await viewAlert(await addStaff("dokafor", ["supervisor"]), id);
    expect(alert.caseAgrees).toBe(false);
  });

  test("shows its disposition only to authorized staff", async () => {
    await importIrs(`${ADA},2025,Keystone,300`);
    const worker = await authorized("avega");
    const { id: alertId } = await db().alert.findFirstOrThrow();
    await closeAlert(worker, { alertId, code: { SNAP: 6 }, note: "A burial fund" });

    expect((await viewAlert(worker, alertId)).history[0]!.outcomes).toHaveLength(1);
    const { history } = await viewAlert(await addStaff("lhart", ["auditor"]), alertId);
    expect(history[0]).toMatchObject({ type: "closed", outcomes: [], note: null });

    const supervisor = await addStaff("dokafor", ["supervisor"]);
    const { rows } = await viewReport(supervisor, "dispositions", {});
    expect(rows.map(({ cells }) => cells.disposition)).toEqual(["Restricted"]);
    const excluded = await viewCountedAlerts(supervisor, { measure: "code:6" });
    expect(excluded).toMatchObject({ total: 1, alerts: [] });
    const decided = await viewCountedAlerts(supervisor, { measure: "decided" });
    expect(decided.alerts).toHaveLength(1);
    for await (const exported of outcomesExport.rows(system, {})) expect(exported).toEqual([]);
  });

  test("can be held under simplified reporting, like any old lead", async () => {
    await importIrs(`${ADA},2025,Keystone,300`);
    const data = { snapReporting: "simplified", nextReview: toDbDate("2027-02-01") };
    await db().case.updateMany({ data });
    const { id: alertId } = await db().alert.findFirstOrThrow();
    const held = await holdAlert(await authorized("avega"), { alertId });
    expect(held).toMatchObject({ status: "held", returnsOn: "2027-02-01" });
  });
});
