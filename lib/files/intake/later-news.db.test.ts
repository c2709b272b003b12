import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { budgetsBehind } from "@/lib/admin/policy/budgets-behind";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { holdAlert } from "@/lib/casework/alerts/hold-alert";
import { recordContact } from "@/lib/casework/alerts/record-contact";
import { recordVerification } from "@/lib/casework/alerts/record-steps";
import { decryptFinding } from "@/lib/casework/tax-data/decrypt-finding";
import { beerRecord } from "@/lib/core/exchanges/beer";
import { buyInRequest } from "@/lib/core/exchanges/buy-in/layout";
import { db } from "@/lib/platform/database";
import {
  CASELOAD,
  alertsInBrief,
  budgetAda,
  importAda,
  importBendex,
  newestAlertId,
  turnTo,
} from "@/test/adas-case";
import { adasBendex } from "@/test/adas-records";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { caseloadOf, numbersUpTo, ssnOf } from "@/test/numbered-people";
import { sentLines } from "@/test/outgoing-files";
import { exported } from "@/test/results";
import { ADA, deathLine, svesLine } from "@/test/ssa-files";

// What becomes of a match over the following days and files.

let worker: Actor;

beforeEach(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await freshDatabase();
  worker = await addStaff("avega", ["worker"]);
  await changePolicy(system, { state: "MD" });
  await importAda();
});

afterEach(() => vi.unstubAllEnvs());

const PARENT = "900100002";
const wagesOf = (quarter: string, rows: [ssn: string, dollars: number | string][], options = {}) =>
  importText(
    "wage",
    [
      "ssn,quarter,employer,ein,wages",
      ...rows.map(([ssn, paid]) => `${ssn},${quarter},Tern,000000777,${paid}`),
    ].join("\n"),
    { options },
  );

describe("a claim on another account", () => {
  const childsClaim = { claim: { account: PARENT, bic: "C1" } };

  beforeEach(async () => {
    await importAda({ claim: `${PARENT}C1` });
    await budgetAda("rsdi", 800);
  });

  test("is asked about once, and a worker is told 14 days after the request went", async () => {
    await importText("sves", svesLine({ response: { titleIIStatus: "N" } }));
    await importText("sves", svesLine({ response: { titleIIStatus: "N" }, on: "2026-11-01" }));
    await turnTo("2026-11-05");
    expect(await sentLines("sves")).toEqual([expect.stringContaining(`${PARENT}C1`)]);
    await turnTo("2026-11-18");
    expect(await alertsInBrief()).toEqual([]);
    await turnTo("2026-11-19");
    expect(await exported("alerts")).toMatchObject([
      { kind: "review", receivedOn: "2026-11-19", suggested: null },
    ]);
    await importBendex(adasBendex(800, childsClaim));
    expect(await exported("alerts")).toMatchObject([
      { kind: "review", caseAgrees: true, suggested: 8 },
    ]);
  });

  test("raises nothing when it answers in time", async () => {
    await importText("sves", svesLine({ response: { titleIIStatus: "N" } }));
    await sentLines("sves");
    await importBendex(adasBendex(800, childsClaim));
    await turnTo("2026-12-20");
    expect(await alertsInBrief()).toEqual([]);
  });

  test("goes to BENDEX once, is not the person when SSA echoes it, and is deleted under its number", async () => {
    await importText(
      "caseload",
      `${CASELOAD}\n1002,P2,Quill,Hugh,1930-01-01,${PARENT},GA,active,avega,\n`,
    );
    expect(await sentLines("bendata")).toEqual([expect.stringMatching(`^${PARENT}C1.*BDA`)]);
    expect(await sentLines("bendata")).toEqual([]);
    const echo = { person: { ssn: PARENT, verifiedSsn: null }, request: { controlData: "P1" } };
    const died = { ...childsClaim.claim, paymentStatus: null, communication: "DIED1026" };
    await importBendex(
      adasBendex(950, { ...childsClaim, ...echo }),
      adasBendex(null, { ...echo, claim: died }),
    );
    expect(await exported("alerts")).toMatchObject([{ personId: "P1", kind: "income-differs" }]);
    await importAda({ status: "closed" });
    expect(await sentLines("bendata")).toEqual([expect.stringMatching(`^${PARENT}C1.*DPA`)]);
  });
});

test("BENDATA goes again after NO DEX and for a claim on another account, and not for one's own", async () => {
  await sentLines("bendata");
  await importAda({ claim: `${ADA}A` });
  expect(await sentLines("bendata")).toEqual([]);
  await importBendex(adasBendex(null, { claim: { paymentStatus: null, communication: "NO DEX" } }));
  expect(await sentLines("bendata")).toEqual([expect.stringMatching(`^${ADA}  `)]);
  await importAda({ claim: `${PARENT}D` });
  expect(await sentLines("bendata")).toEqual([expect.stringMatching(`^${PARENT}D `)]);
  expect(await sentLines("bendata")).toEqual([]);
});

test("buy-in is not asked for before Part B starts", async () => {
  await importAda({ programs: "MEDICAID" });
  await importBendex(adasBendex(900, { partB: { start: "2027-02", premium: 20290 } }));
  const [, request] = await sentLines("buy-in");
  expect(buyInRequest.read(request!).values.effectiveMonth).toBe("2027-02");
});

test("news that changes the figure undoes a verification, and the same figure does not", async () => {
  await wagesOf("2026Q3", [[ADA, 3000]]);
  await recordVerification(worker, { alertId: await newestAlertId(), note: "Pay stubs" });
  const verifiedOn = async () => (await db().alert.findFirstOrThrow()).verifiedOn;
  await wagesOf("2026Q3", [[ADA, "3000.00"]]);
  expect(await verifiedOn()).not.toBeNull();
  await wagesOf("2026Q3", [[ADA, 9000]]);
  expect(await verifiedOn()).toBeNull();
});

test("a fresh hire that had to be reported ends the hold on an old one", async () => {
  await db().case.updateMany({
    data: { snapReporting: "simplified", nextReview: new Date("2027-04-01") },
  });
  const hired = (day: string) =>
    importText(
      "new-hire",
      `ssn,employer,hire_date,salary,pay_frequency\n${ADA},Tern,${day},900,weekly\n`,
    );
  await hired("2026-06-01");
  await holdAlert(worker, { alertId: await newestAlertId() });
  await hired("2026-10-26");
  expect(await alertsInBrief()).toEqual(["new-job open"]);
});

test("a retraction of a death that ended benefits asks for them back within 2 days", async () => {
  await importText("death", deathLine("A"));
  const alertId = await newestAlertId();
  await recordContact(worker, { alertId, sentOn: "2026-11-02", matchNotice: "on" });
  await turnTo("2026-11-20");
  await closeAlert(worker, { alertId, code: { SNAP: 2 }, amount: { SNAP: "200" } });
  await importAda({ status: "closed" });
  await importText("death", deathLine("D"));
  await importText("death", deathLine("D", "2026-10-21"));
  expect(await exported("alerts")).toMatchObject([
    { kind: "death" },
    { kind: "review", status: "open", dueOn: "2026-11-22", suggested: null },
  ]);
});

test("nothing is cut on citizenship before the 95 days are over", async () => {
  await importAda({ programs: "SNAP MEDICAID" });
  await importText("sves", svesLine({ verification: { code: "B" } }));
  const alertId = await newestAlertId();
  await recordContact(worker, { alertId, sentOn: "2026-11-02" });
  const mayAct = async () =>
    (await viewAlert(worker, alertId)).allowances.map((each) => [each.program, each.mayAct]);
  await turnTo("2027-02-05");
  expect(await mayAct()).toEqual([["MEDICAID", false]]);
  await turnTo("2027-02-06");
  expect(await mayAct()).toEqual([["MEDICAID", true]]);
});

describe("when February ends", () => {
  const people = numbersUpTo(102).slice(1);
  const budget = (behind: number) =>
    importText(
      "income",
      [
        "person_id,type,monthly_amount,start",
        ...people.map((n, at) => `P${n},ssi,${at < behind ? 994 : 1029},2024-01-01`),
      ].join("\n"),
    );

  test("a budget without the rise gets its alert, unless the whole mass change is late", async () => {
    const admin = await addStaff("root", ["admin"]);
    await importText("caseload", caseloadOf(people));
    await budget(101);
    await importText(
      "sdx",
      [
        "ssn,payment_status,federal_amount,payment_date",
        ...people.map((n) => `${ssnOf(n)},C01,1029,2027-01-01`),
      ].join("\n"),
    );
    await budget(11);
    await turnTo("2027-03-01");
    expect([await alertsInBrief(), await budgetsBehind(admin)]).toEqual([[], 11]);
    await budget(10);
    await turnTo("2027-03-02");
    expect([(await alertsInBrief()).length, await budgetsBehind(admin)]).toEqual([10, null]);
  });
});

describe("a full wage file", () => {
  const people = numbersUpTo(21).slice(1);
  const paid = (some: number[]) => some.map((n): [string, number] => [ssnOf(n), 300]);

  beforeEach(async () => {
    await importText("caseload", caseloadOf(people));
    await budgetAda("wages", 1500);
    await wagesOf("2026Q2", [[ADA, 4500], ...paid(people)]);
  });

  test("gives a member who is gone from it a record of zero", async () => {
    await wagesOf("2026Q3", paid(people), { full: true });
    expect(await exported("alerts")).toMatchObject([
      { kind: "wages-lower", sourceAmount: "0.00", caseAmount: "4500.00" },
    ]);
  });

  test.each([ADA, "unreadable"])("does not when a row of %s is set aside", async (ssn) => {
    await wagesOf("2026Q3", [[ssn, "much"], ...paid(people)], { full: true });
    expect(await alertsInBrief()).toEqual([]);
  });

  test("is refused when it is cut short", async () => {
    const { refusal } = await wagesOf("2026Q3", paid(people.slice(0, 5)), { full: true });
    expect(refusal).toContain("end the wages of 16 of 21");
  });
});

describe("with tax data", () => {
  const beerOf = (ssn: string) =>
    importText(
      "beer",
      `${beerRecord.write({
        person: { ssn, lastName: "QUILL", firstName: "ADA" },
        request: { agency: "210", number: ADA },
        earnings: { remark: "MATCHED", year: 25, amount: 12_000_00 },
        employer: { name: "TERN", ein: "000000777" },
      })}\n`,
    );
  const taxFinding = async () => decryptFinding(db(), await newestAlertId());

  beforeEach(() => changePolicy(system, { federalTaxData: "on" }));

  test("earnings under a second SSN raise a restricted identity alert", async () => {
    expect(await beerOf("900100077")).toMatchObject({ unmatched: 0, alertsOpened: 1 });
    expect(await exported("alerts")).toMatchObject([
      { kind: "restricted", lead: null, suggested: null },
    ]);
    expect(await taxFinding()).toMatchObject({
      type: "identity",
      reason: expect.stringContaining("second SSN"),
    });
  });

  test("the state's wages revise an unfinished BEER alert", async () => {
    await beerOf(ADA);
    await wagesOf("2025Q4", [[ADA, 100]]);
    expect(await taxFinding()).toMatchObject({ match: "beer", sourceAmount: 0 });
  });

  test("the yearly request goes for everyone active", async () => {
    await sentLines("bendata");
    await turnTo("2027-11-01");
    expect(await sentLines("bendata")).toHaveLength(0);
    await turnTo("2027-11-02");
    expect(await sentLines("bendata")).toHaveLength(1);
  });
});
