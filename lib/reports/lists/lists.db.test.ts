import { text } from "node:stream/consumers";
import { beforeEach, expect, test } from "vitest";
import { reopenCleared } from "@/lib/casework/cleared/reopen-cleared";
import { Forbidden } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { runExport } from "@/lib/reports/exports/run-export";
import { addStaff, importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { freshDatabase } from "@/test/database";
import { exported } from "@/test/results";
import { viewList } from "./view-list";

const INCOME = "person_id,type,monthly_amount,start,end";

/** People with $1,000 budgeted whom the COLA file raises to $1,028. Later ones sort first. */
async function raise(count: number) {
  const people = Array.from({ length: count }, (_, n) => ({
    id: `P${n}`,
    ssn: `${900100100 + n}`,
  }));
  const cases = people.map(({ id, ssn }, n) => `C${n},${id},Quill,A${99 - n},1950-01-01,${ssn}`);
  const header = "case_number,person_id,last_name,first_name,dob,ssn,programs,office";
  await importText("caseload", [header, ...cases.map((row) => `${row},SNAP,Central`)].join("\n"));
  const budgets = people.map(({ id }) => `${id},rsdi,1000,2026-01-01,`);
  await importText("income", [INCOME, ...budgets].join("\n"));
  const records = people.map(({ ssn }) => ({ ssn, dollars: 1028 }));
  await importText("bendex", bendexFile("2026-11-20", records, true));
}

const listed = async () => (await exported("mass-change")).map((row) => row.personId);

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-24";
  await freshDatabase();
});

test("a rise is listed once, however often SSA repeats it", async () => {
  await raise(1);
  await importText("bendex", bendexFile("2026-11-23", [{ ssn: "900100100", dollars: 1028 }]));
  expect(await exported("mass-change")).toMatchObject([
    { personId: "P0", caseAmount: "1000.00", sourceAmount: "1028.00", change: "28.00" },
  ]);
});

test("a case catches up by budgeting the amount, now or from January", async () => {
  await raise(3);
  const budgets = [
    "P0,rsdi,1028,2026-01-01,",
    "P1,rsdi,1000,2026-01-01,2026-12-31",
    "P1,rsdi,1028,2027-01-01,",
    "P2,rsdi,1010,2026-01-01,",
  ];
  await importText("income", [INCOME, ...budgets].join("\n"));
  expect(await exported("mass-change")).toMatchObject([{ personId: "P2", change: "18.00" }]);
  expect(await viewList(system, {})).toMatchObject({ total: 1, settled: 2 });
});

test("a rise leaves the list when SSA reports another amount, or it becomes an alert", async () => {
  await raise(3);
  await importText("bendex", bendexFile("2026-11-23", [{ ssn: "900100100", dollars: 700 }]));
  const { id } = await db().clearedResult.findFirstOrThrow({
    where: { person: { externalId: "P1" } },
  });
  await reopenCleared(system, { resultId: Number(id), note: "Looks too high" });
  expect(await listed()).toEqual(["P2"]);
});

test("pages go by name, and each look is logged", async () => {
  await raise(52);
  const last = await viewList(system, { tab: "mass-change", page: "7" });
  expect(last).toMatchObject({ total: 52, page: 2, pages: 2 });
  expect(last.lines.map(({ person }) => person.name)).toEqual(["Quill, A98", "Quill, A99"]);
  const entry = await db().auditEntry.findFirstOrThrow({ where: { action: "list.viewed" } });
  expect(entry.personIds).toEqual(last.lines.map(({ person }) => person.id));
});

test("a list and its export hold only the supervisor's own people", async () => {
  await raise(1);
  const own = await addStaff("dokafor", ["supervisor"]);
  const other = await addStaff("north", ["supervisor", "auditor"], { office: "North" });
  const worker = await addStaff("avega", ["worker"]);
  expect([(await viewList(own, {})).total, (await viewList(other, {})).total]).toEqual([1, 0]);
  expect(JSON.parse(await text(await runExport(other, "mass-change", "json")))).toEqual([]);
  await text(await runExport(own, "mass-change", "csv"));
  expect(await db().auditEntry.findMany({ where: { action: "list.exported" } })).toMatchObject([
    { actor: "dokafor", personIds: [(await db().person.findFirstOrThrow()).id] },
  ]);
  await expect(viewList(worker, {})).rejects.toThrow(Forbidden);
  await expect(runExport(worker, "mass-change", "csv")).rejects.toThrow(Forbidden);
});
