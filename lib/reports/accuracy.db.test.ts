import { buffer } from "node:stream/consumers";
import { readXlsx } from "hucre/xlsx";
import { beforeEach, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { holdAlert } from "@/lib/casework/alerts/hold-alert";
import { recordContact } from "@/lib/casework/alerts/record-contact";
import { saveWorkerAmount } from "@/lib/casework/alerts/record-steps";
import { viewQueue } from "@/lib/casework/alerts/view-queue";
import { establishClaim, saveWorksheet } from "@/lib/casework/follow-up/claims";
import { turnTo } from "@/test/adas-case";
import { addStaff, importText, system } from "@/test/agency";
import { hire, openLetterAgency, unemployment } from "@/test/letter-agency";
import { exported } from "@/test/results";
import { runExport } from "./exports/run-export";
import { viewCountedAlerts } from "./list-counted";
import { viewReviews } from "./review/view-reviews";
import { viewAccuracy } from "./view-accuracy";
import { viewReport } from "./view-report";

// Each case of two gets $562. A job at $1,000 takes $175 of it, and $860 of unemployment $193.

let worker: Actor;
let supervisor: Actor;

beforeEach(async () => {
  worker = await openLetterAgency();
  supervisor = await addStaff("dokafor", ["supervisor"]);
  const rows = ["1001", "1002", "1003"].map((number) => `${number},SNAP,2026-10-01,562`);
  await importText("benefits", ["case_number,program,start,monthly_amount", ...rows].join("\n"));
});

const totalOf = async (name: string, actor = supervisor) =>
  (await viewReport(actor, name, {})).rows.at(-1)!.cells;
const inQueue = async (query = {}, actor = worker) => (await viewQueue(actor, query)).alerts;

test("the stored estimate follows the case, the worker's amount, the policy and the year", async () => {
  const alertId = await hire("ADA");
  const stored = async () =>
    (await inQueue()).map(({ snapChange, snapBasis }) => `${snapChange! / 100} ${snapBasis}`);
  expect(await stored()).toEqual(["-175 budget"]);
  await saveWorkerAmount(worker, { alertId, amount: "2400" });
  expect(await stored()).toEqual(["-562 budget"]);
  await changePolicy(system, { snapGrossLimitPercent: "200" });
  expect(await stored()).toEqual(["-511 budget"]);
  await saveWorkerAmount(worker, { alertId, amount: "" });
  await importText("income", "person_id,type,monthly_amount,start\nBEN,other,500,2027-04-01");
  expect(await stored()).toEqual(["-175 budget"]);
  await turnTo("2027-04-01");
  expect(await stored()).toEqual(["-240 rough"]);
  await importText(
    "benefits",
    "case_number,program,start,monthly_amount\n1001,SNAP,2027-04-01,477",
  );
  expect(await stored()).toEqual(["-240 budget"]);
});

test("a person who is entered twice is one member of the budget", async () => {
  await importText(
    "caseload",
    "case_number,person_id,last_name,first_name,dob,ssn,programs\n1001,BEN2,Quill,Ben,1982-01-01,900100002,SNAP",
  );
  const { stake } = await viewAlert(worker, await hire("ADA"));
  expect(stake!.estimate).toMatchObject({ change: -175_00, basis: "budget", before: { size: 2 } });
});

test("the case's Medicaid limit serves until a worker enters another", async () => {
  await importText(
    "benefits",
    "case_number,program,start,income_limit\n1004,Medicaid,2027-01-01,1800",
  );
  const { medicaid, allowances } = await viewAlert(worker, await hire("GUS"));
  expect(medicaid!.limit).toBe(1800_00);
  expect(allowances.at(-1)!.text).toContain("same side of the limit");
});

test("the export suggests no cut for silence once Medicaid may ask nothing more", async () => {
  await importText(
    "caseload",
    "case_number,person_id,last_name,first_name,dob,programs,worker\n1004,GUS,Tull,Gus,1970-01-01,MEDICAID,avega",
  );
  await recordContact(worker, { alertId: await hire("GUS"), sentOn: "2027-03-11" });
  await turnTo("2027-04-20");
  expect((await exported("alerts"))[0]).toMatchObject({ programs: ["MEDICAID"], suggested: 9 });
  await importText(
    "benefits",
    "case_number,program,start,income_limit\n1004,Medicaid,2027-01-01,1800",
  );
  expect((await exported("alerts"))[0]).toMatchObject({ suggested: null });
});

test("by dollars, what is nearly due still comes first, and in Team a held alert comes last", async () => {
  const held = await hire("EVE");
  await holdAlert(worker, { alertId: held });
  const small = await hire("ADA");
  await turnTo("2027-03-25");
  const large = await unemployment("CAL", 400, "2027-03-24");
  const ids = async (query: object, actor = worker) =>
    (await inQueue(query, actor)).map(({ id }) => id);
  expect(await ids({ order: "dollars" })).toEqual([large, small]);
  await turnTo("2027-04-20");
  expect(await ids({ order: "dollars" })).toEqual([small, large]);
  expect(await ids({ tab: "team" }, supervisor)).toEqual([small, large, held]);
  expect(await ids({ tab: "team", after: large }, supervisor)).toEqual([held]);
});

test("a case is at risk once each way, and held leads are apart", async () => {
  await hire("ADA");
  const largest = await unemployment("BEN", 200);
  const other = await hire("CAL");
  await saveWorkerAmount(worker, { alertId: other, amount: "400" });
  await holdAlert(worker, { alertId: await hire("EVE") });
  const expected = {
    overpaidCases: 2,
    overpaid: 193_00 + 31_00,
    underpaid: 0,
    overToleranceCases: 1,
    overTolerance: 193_00,
    held: 175_00,
  };
  for (const by of ["office", "worker", "source", "age"]) {
    expect((await viewAccuracy(supervisor, { by })).atRisk.rows.at(-1)!.cells).toMatchObject(
      expected,
    );
  }
  const listed = async (query = {}) =>
    (await viewCountedAlerts(supervisor, { measure: "overpaid", ...query })).alerts.map(
      ({ id }) => id,
    );
  expect(await listed()).toEqual([largest, other]);
  expect(await listed({ after: largest })).toEqual([other]);
});

test("an outcome is set beside the estimate from before the case was corrected", async () => {
  const alertId = await unemployment("ADA", 200);
  await inQueue();
  await turnTo("2027-03-15");
  await importText("income", "person_id,type,monthly_amount,start\nADA,ui,860,2027-03-01");
  await closeAlert(worker, {
    alertId,
    code: { SNAP: 4 },
    amount: { SNAP: "190" },
    noticeOn: "2027-03-12",
  });
  expect(await totalOf("estimates")).toMatchObject({
    compared: 1,
    close: 1,
    estimated: 193_00,
    recorded: 190_00,
  });
  expect(await totalOf("corrections")).toMatchObject({
    lowered: 1,
    loweredBy: 190_00,
    daysToLower: 4,
    raised: 0,
  });
});

test("a wrong match keeps no estimate", async () => {
  const alertId = await hire("ADA");
  await inQueue();
  await closeAlert(worker, { alertId, code: { SNAP: 7 }, note: "Her cousin." });
  expect((await exported("alerts"))[0]).toMatchObject({ snapChange: null, snapBasis: null });
});

test("claims that wait and benefits that are owed show in dollars, to a manager too", async () => {
  const manager = await addStaff("mgr", ["manager"]);
  const sheet = (alertId: number, paid: string, correct: string, month = "2027-02") =>
    saveWorksheet(worker, {
      alertId,
      program: "SNAP",
      discoveredOn: "2027-03-11",
      paid: { [month]: paid },
      correct: { [month]: correct },
    });
  const [claimed, owed] = [await hire("ADA"), await hire("CAL")];
  await sheet(claimed, "562", "400");
  await expect(sheet(owed, "300", "350", "2026-02")).rejects.toThrow("at most 12 months");
  await sheet(owed, "300", "350", "2026-03");
  expect(await totalOf("dollars", manager)).toMatchObject({
    overpaid: 0,
    toEstablish: 162_00,
    toRestore: 50_00,
  });
  expect(await totalOf("follow-up-counts", manager)).toMatchObject({
    claims: 1,
    restorations: 1,
    toRestore: 50_00,
  });
  expect(await inQueue({ tab: "follow-up" })).toHaveLength(2);
  for (const alertId of [claimed, owed]) await establishClaim(worker, { alertId, program: "SNAP" });
  expect(await totalOf("dollars", manager)).toMatchObject({
    overpaid: 162_00,
    toEstablish: 0,
    restored: 50_00,
    toRestore: 0,
  });
  expect(await viewReviews(manager)).toMatchObject({ canOpen: false, canDraw: false });
});

test("closing one fresh alert beside three overdue ones is 25% on time", async () => {
  for (const person of ["ADA", "BEN", "GUS"]) await hire(person);
  await turnTo("2027-07-15");
  await closeAlert(worker, {
    alertId: await unemployment("EVE", 200, "2027-07-14"),
    code: { SNAP: 8 },
  });
  expect(await totalOf("timeliness")).toMatchObject({
    stillOverdue: 3,
    shareTimely: 25,
    shareOnTime: 100,
  });
});

test("a labelled workbook says what it is, and shows no share that leaves out the overdue", async () => {
  const file = await buffer(
    await runExport(supervisor, "timeliness", "xlsx", { labelled: "yes", office: "Central" }),
  );
  const { rows } = (await readXlsx(file)).sheets[0]!;
  expect(rows.slice(0, 3).map(([first]) => first)).toEqual([
    "Timeliness by office",
    "Marlow County · Made Mar 11, 2027",
    "Jan 1, 2027 to Mar 11, 2027 · Central",
  ]);
  expect(rows[5]!.slice(-3)).toEqual(["Carried out", "Still overdue", "Share on time"]);
});
