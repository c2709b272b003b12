import { text } from "node:stream/consumers";
import { beforeEach, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changeUser } from "@/lib/admin/users/change-user";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { EXPORT_NAMES, runExport } from "@/lib/reports/exports/run-export";
import { auditTrail } from "@/test/accounts";
import { addStaff, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { ADA, BEN, DEE, ELI, importHouseholds, importRows } from "@/test/state-matches";
import { viewRoster } from "./view-roster";

const supervisor = () => addStaff("dokafor", ["supervisor"]);

/** Each line as its case and its amounts in dollars. */
async function listed(actor: Actor, source: string, query: object = {}) {
  const { groups } = await viewRoster(actor, source, query);
  return groups
    .flatMap(({ lines }) => lines)
    .map(({ caseNumber, amounts }) => [caseNumber, ...amounts.map((each) => each && each / 100)]);
}

const importWages = (rows: string[], receivedOn?: string) =>
  importRows("wage", "quarter,employer,wages", rows, receivedOn);

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-09";
  await freshDatabase();
  await addStaff("avega", ["worker"]);
  await addStaff("jlee", ["worker"]);
  await importHouseholds();
});

test("PVS lists each case's benefits by worker, and a claim that has dropped out", async () => {
  const columns = "benefit,issued,amount,weekly_amount,remaining";
  await importRows("pvs", columns, [`${DEE},UI,2026-09-15,400,200,900`], "2026-10-08");
  await importRows("pvs", columns, [
    `${ADA},UI,2026-10-13,600,300,4200`,
    `${BEN},RSDI,2026-11-03,800,,`,
    `${ELI},DI,2026-10-06,448,,`,
  ]);

  const { groups } = await viewRoster(await supervisor(), "pvs", {});
  expect(groups).toMatchObject([
    {
      worker: { username: "avega" },
      cases: 2,
      totals: [80_000, 129_000, null, 209_000],
      lines: [
        { caseNumber: "1002", prompts: [expect.stringContaining("Ask whether Dee has a job")] },
        { caseNumber: "1001", who: "Ada Quill, Ben Quill", alerts: [{}, {}], prompts: [] },
      ],
    },
    { worker: { username: "jlee" }, cases: 1, totals: [null, null, 48_160, 48_160] },
  ]);
  const october = await viewRoster(await supervisor(), "pvs", { month: "2026-10" });
  expect(october.groups).toMatchObject([
    { lines: [{ caseNumber: "1002", amounts: [null, 86_000, null, 86_000], prompts: [] }] },
  ]);
});

test("wages fall on one of three rosters", async () => {
  await importWages([
    `${ADA},2026Q2,Tern Bakery,2550`,
    `${DEE},2026Q2,Tern Bakery,749.99`,
    "900300005,Stranger,Zed,2026Q2,Tern Bakery,5000",
  ]);
  const actor = await supervisor();
  expect(await listed(actor, "wage", { sheet: "over" })).toEqual([["1001", 2550, 1800, 750]]);
  expect(await listed(actor, "wage", { sheet: "under" })).toEqual([["1002", 749.99, 0, 749.99]]);
  expect((await viewRoster(actor, "wage", { sheet: "mismatched" })).groups).toMatchObject([
    { lines: [{ who: "Eli Thorn", detail: expect.stringContaining("Zed Stranger") }] },
  ]);

  const download = async (who: Actor, query = {}) =>
    text(await runExport(who, "roster-wage-under", "csv", query));
  const header =
    "month,caseNumber,caseName,worker,who,detail,wages,budgeted,difference,prompts,alertIds,clearedBy\n";
  const [head, row] = (await download(actor)).split(/(?<=\n)/);
  expect(head).toBe(header);
  expect(row).toMatch(
    /^2026-11,1002,.*,avega,Dee Marsh,.*2026.*,749.99,0.00,749.99,,,below-threshold\n$/,
  );
  const dee = await db().person.findFirstOrThrow({ where: { externalId: "P4" } });
  expect(await db().auditEntry.findMany({ where: { action: "list.exported" } })).toMatchObject([
    { actor: "dokafor", personIds: [dee.id] },
  ]);
  expect(await download(actor, { worker: "jlee" })).toBe(header);
  expect(await download(await addStaff("far", ["supervisor"], { office: "North" }))).toBe(header);
  await expect(download(actor, { month: "2026-10" })).rejects.toThrow(/The month must/);
  await expect(download(actor, { worker: "nobody" })).rejects.toThrow(/That worker/);
  await expect(download(await addStaff("avega", ["worker"]))).rejects.toThrow(Forbidden);
});

test("a corrected total moves a case from one roster to the other", async () => {
  const actor = await supervisor();
  await importWages([`${DEE},2026Q2,Tern Bakery,100`, `${ELI},2026Q2,Mill,900`], "2026-11-02");
  await importWages([`${DEE},2026Q2,Tern Bakery,1000`, `${ELI},2026Q2,Mill,90`], "2026-11-05");
  expect(await listed(actor, "wage", { sheet: "over" })).toEqual([["1002", 1000, 0, 1000]]);
  expect(await listed(actor, "wage", { sheet: "under" })).toEqual([["1003", 90, 0, 90]]);

  // A case whose worker no longer works alerts is nobody's.
  await changeUser(system, { username: "jlee", name: "J", roles: ["manager"], office: "Central" });
  const { groups, workers } = await viewRoster(actor, "wage", { sheet: "under" });
  expect(groups).toMatchObject([{ worker: { name: "Unassigned" } }]);
  expect(workers.map(({ name }) => name)).toEqual(["avega", "Unassigned"]);
});

test("state assets come by worker or by amount, within scope", async () => {
  await importRows("state-assets", "tax_year,payer,amount", [
    `${ADA},2025,Harbor Savings,150`,
    `${DEE},2025,Harbor Savings,200`,
    `${ELI},2025,Harbor Savings,175`,
  ]);
  const cases = async (actor: Actor, query: object) =>
    (await listed(actor, "state-assets", query)).map(([number]) => number);
  const actor = await supervisor();
  expect(await cases(actor, { sheet: "worker" })).toEqual(["1002", "1001", "1003"]);
  expect(await cases(actor, { sheet: "amount" })).toEqual(["1002", "1003", "1001"]);
  expect(await cases(actor, { worker: "jlee", month: "1999-01", page: "9" })).toEqual(["1003"]);

  const worker = await addStaff("jlee", ["worker"]);
  expect(await cases(worker, { worker: "avega" })).toEqual(["1003"]);
  expect(await cases(await addStaff("far", ["supervisor"], { office: "North" }), {})).toEqual([]);
  expect(await auditTrail()).toContainEqual({
    actor: "jlee",
    action: "list.viewed",
    detail: { list: "state-assets", sheet: "worker", month: "2026-11" },
  });
});

test("only those who work cases read a roster, and never one of tax data by this way", async () => {
  for (const role of ["admin", "manager", "auditor"] as const) {
    await expect(viewRoster(await addStaff(role, [role]), "pvs", {})).rejects.toThrow(Forbidden);
  }
  await expect(viewRoster(await supervisor(), "irs", {})).rejects.toThrow(NotFound);
  expect(EXPORT_NAMES.join()).not.toMatch(/roster-(irs|beer)/);
});
