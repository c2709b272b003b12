import { beforeEach, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { saveWorksheet } from "@/lib/casework/follow-up/claims";
import { worksheetDrafts } from "@/lib/casework/follow-up/draft-claim";
import { draftLetter } from "@/lib/casework/letters/draft-letter";
import { turnTo } from "@/test/adas-case";
import { importText, system } from "@/test/agency";
import { hire, match, openLetterAgency, ssnOf, unemployment } from "@/test/letter-agency";
import { sendLetter, textOfLetter } from "@/test/letters";
import { exported } from "@/test/results";
import { closeAlert } from "./close-alert";
import { recordReply, recordVerification } from "./record-steps";

// Ada and Ben get the maximum for two, $562. The standard deduction is $217. One claim of $860 a
// month leaves 562 - 193 = $369, and two leave 562 - 451 = $111.

let worker: Actor;

beforeEach(async () => void (worker = await openLetterAgency()));

const pays = (dollars: number, number = "1001", start = "2026-10-01") =>
  importText(
    "benefits",
    `case_number,program,start,monthly_amount\n${number},SNAP,${start},${dollars}`,
  );
const view = (alertId: number) => viewAlert(worker, alertId);
const amountsOf = async (alertId: number) => (await view(alertId)).amounts.SNAP;
const notice = (alertId: number, from: number, to: number, more = {}) => ({
  kind: "adverse-notice",
  alertId,
  change: { SNAP: "reduce" },
  oldAmount: { SNAP: String(from) },
  newAmount: { SNAP: String(to) },
  ...more,
});
async function draftOf(alertId: number) {
  const { alert, today, policy } = await view(alertId);
  return (await worksheetDrafts(worker, alert, today, { today, policy }))("SNAP");
}

test("one notice counts both of a household's verified alerts, and its loss is recorded once", async () => {
  await pays(562);
  const [ada, ben] = [await unemployment("ADA", 200), await unemployment("BEN", 200)];
  expect(await view(ada)).toMatchObject({
    amounts: { SNAP: { paid: 56200, after: 11100 } },
    together: { toCover: [ben] },
    readyNotice: null,
  });
  await sendLetter(worker, notice(ada, 562, 111, { also: [ben] }));
  for (const alertId of [ada, ben]) await closeAlert(worker, { alertId, code: { SNAP: 4 } });
  expect(await exported("outcomes")).toMatchObject([
    { monthlyAmount: "451.00" },
    { monthlyAmount: "0.00" },
  ]);
});

test("a later alert's notice starts from what the earlier notice left", async () => {
  await changePolicy(system, { agencyStreet: "1 Main St" });
  await pays(562);
  const ada = await unemployment("ADA", 200);
  await sendLetter(worker, notice(ada, 562, 369));
  const ben = await unemployment("BEN", 200);
  expect(await amountsOf(ben)).toEqual({ paid: 36900, after: 11100 });
  await closeAlert(worker, { alertId: ada, code: { SNAP: 4 } });
  expect((await view(ben)).readyNotice).toMatchObject({ paid: 36900, after: 11100 });

  // Once the eligibility system has sent both, nothing is counted twice.
  await importText("income", "person_id,type,monthly_amount,start\nADA,ui,860,2027-03-01");
  await pays(369, "1001", "2027-03-01");
  expect(await view(ben)).toMatchObject({
    together: null,
    amounts: { SNAP: { paid: 36900, after: 11100 } },
  });
});

test("a later amount of the same income replaces the earlier one", async () => {
  await pays(562);
  const first = await unemployment("ADA", 200);
  await sendLetter(worker, notice(first, 562, 369));
  await closeAlert(worker, { alertId: first, code: { SNAP: 4 } });
  await turnTo("2027-04-13");
  // $430 leaves 562 - 64 = $498.
  expect(await view(await unemployment("ADA", 100, "2027-04-12"))).toMatchObject({
    amounts: { SNAP: { paid: 36900, after: 49800 } },
    step: { id: "close" },
    suggestions: { SNAP: { code: 5 } },
  });
});

test("a notice that a late answer has undone counts in no other", async () => {
  await pays(562);
  const job = await hire("ADA");
  await sendLetter(worker, { kind: "request", alertId: job });
  await turnTo("2027-03-23");
  await sendLetter(worker, notice(job, 562, 387));
  await recordReply(worker, { alertId: job, note: "Never started" });
  expect(await amountsOf(await unemployment("BEN", 100, "2027-03-22"))).toEqual({
    paid: 56200,
    after: 49800,
  });
});

test("no cut is proposed to a household whose other alert outweighs it", async () => {
  // $1,290 leaves 562 - 322 = $240.
  await pays(240);
  await importText("income", "person_id,type,monthly_amount,start\nBEN,ui,1290,2026-10-01");
  const ben = await match(
    "BEN",
    "pvs",
    "benefit,issued,amount,weekly_amount,remaining",
    "UI,2026-11-20,300,300,0",
  );
  const ada = await unemployment("ADA", 200);
  expect(await view(ada)).toMatchObject({
    step: { id: "close" },
    amounts: { SNAP: { paid: 24000, after: 36900 } },
    suggestions: { SNAP: { code: 5 } },
  });

  // What is owed goes back to the last check, and not to the day on which we heard of it.
  const owed = (await draftOf(ben)).months.filter(({ month }) => month >= "2026-12");
  expect((await draftOf(ben)).first).toBe("2026-12");
  expect(owed.map(({ paid, correct }) => correct! - paid!)).toEqual([32200, 32200, 32200, 32200]);
});

test("a lead is left out of the amounts, and matches that may overlap give none", async () => {
  await pays(562);
  const [ada, job] = [await unemployment("ADA", 200), await hire("BEN")];
  expect(await amountsOf(ada)).toEqual({ paid: 56200, after: 36900 });
  const wages = await match("BEN", "wage", "quarter,employer,wages", "2026Q4,Reed Mill,3000");
  for (const alertId of [job, wages]) await recordVerification(worker, { alertId, note: "Stubs" });
  expect(await amountsOf(ada)).toEqual({ paid: 56200, after: null });
});

test("two jobs that together pass 130% of poverty are not held", async () => {
  // The limit for two is $2,345.
  await changePolicy(system, { automaticHold: "on" });
  const row = (person: string) => `${ssnOf(person)},Tern Bakery,2027-03-01,1300,monthly`;
  await importText(
    "new-hire",
    `ssn,employer,hire_date,salary,pay_frequency\n${row("EVE")}\n${row("FAY")}`,
  );
  await turnTo("2027-03-12");
  const alerts = await exported("alerts");
  expect(alerts.map(({ status }) => status)).toEqual(["open", "open"]);
  expect((await view(Number(alerts[0]!.id))).step.id).toBe("ask");
});

test("a month that another worksheet claims is not filled in again", async () => {
  await pays(562);
  const job = await match(
    "ADA",
    "new-hire",
    "employer,hire_date,salary,pay_frequency",
    "Tern,2026-11-01,1000,monthly",
  );
  const other = await unemployment("BEN", 200);
  await closeAlert(worker, {
    alertId: other,
    code: { SNAP: 4 },
    amount: { SNAP: "193" },
    noticeOn: "2027-03-11",
  });
  const month = { paid: { "2027-03": "562" }, correct: { "2027-03": "369" } };
  await saveWorksheet(worker, {
    alertId: other,
    program: "SNAP",
    discoveredOn: "2027-03-11",
    ...month,
  });
  const { months, remarks } = await draftOf(job);
  expect(months.slice(-2)).toMatchObject([
    { month: "2027-02", paid: 56200 },
    { month: "2027-03", paid: null },
  ]);
  expect(remarks.at(-1)).toContain(`alert ${other}`);
});

test("a notice names the case that has the benefit", async () => {
  await importText(
    "caseload",
    "case_number,person_id,last_name,first_name,dob,ssn,programs,worker,address,city\n104,ADA,Quill,Ada,1980-01-01,900100001,MEDICAID,avega,1 Low Rd,Marlow",
  );
  await pays(562);
  const alertId = await unemployment("ADA", 200);
  const { letters } = await view(alertId);
  expect(letters).toMatchObject({ caseNumber: "1001", amounts: { SNAP: { after: 36900 } } });
  await expect(draftLetter(worker, notice(alertId, 562, 369))).rejects.toThrow(/on another case/);
  const id = await sendLetter(worker, notice(alertId, 562, 369, { caseId: letters!.caseId }));
  expect(await textOfLetter(worker, id)).toContain("Case number 1001");
});

test("a cut that starts in a new fiscal year has that year's standards", async () => {
  // In fiscal 2026 the maximum for two is $546. From October, $860 leaves $369.
  await turnTo("2026-09-24");
  await pays(546, "1001", "2025-10-01");
  expect(await amountsOf(await unemployment("ADA", 200, "2026-09-22"))).toEqual({
    paid: 54600,
    after: 36900,
  });
});

test("a rough estimate over the gross limit is the whole benefit", async () => {
  await pays(400);
  await importText("income", "person_id,type,monthly_amount,start\nBEN,wages,2000,2026-10-01");
  expect((await view(await unemployment("ADA", 200))).stake?.estimate).toMatchObject({
    basis: "rough",
    change: -40000,
  });
});

test("Medicaid in another state bars no SNAP here, and waives no notice until it is verified", async () => {
  await pays(562);
  const alertId = await match(
    "BEN",
    "paris",
    "match,state,programs,start",
    "interstate,VA,MEDICAID,2027-01-05",
  );
  expect((await draftOf(alertId)).first).toBe("2027-03");
  await sendLetter(worker, { kind: "request", alertId });
  await turnTo("2027-03-25");
  const closing = {
    code: { SNAP: 2 },
    amount: { SNAP: "562" },
    exception: { SNAP: "moved" },
    note: "PARIS",
  };
  await expect(closeAlert(worker, { alertId, ...closing })).rejects.toThrow(/does not apply/);
});
