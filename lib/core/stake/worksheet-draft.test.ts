import { expect, test } from "vitest";
import type { KnownRecord } from "@/lib/core/rules/facts";
import type { Finding } from "@/lib/core/rules/findings";
import type { Household } from "@/lib/core/rules/household";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { benefitFinding } from "@/test/alert-states";
import { adult, hired, householdOf, snapRow, wagesOfQuarter, weighed } from "@/test/households";
import { claim, income, news } from "@/test/situations";
import { draftWorksheet } from "./worksheet-draft";

// One adult with no costs gets $306. With $1,000 and no deduction: 1,000 - 217 = 783, which gives $71.

const today = "2027-07-15";
const SIMPLIFIED = { snapReporting: "simplified" };

function draft(
  finding: Finding,
  ofCase: Partial<Household> = {},
  records: KnownRecord[] = [],
  settings = {},
) {
  const household = householdOf([adult()], [snapRow(306)], ofCase);
  const scene = {
    alert: weighed(finding),
    household,
    records,
    today,
    policy: resolvePolicy(settings),
  };
  const { first, months } = draftWorksheet(scene, today)!;
  const dollars = (cents: number | null) => (cents === null ? "?" : cents / 100);
  return months
    .filter(({ month }) => first && month >= first)
    .map(({ month, paid, correct }) => `${month} ${dollars(paid)} ${dollars(correct)}`);
}

const JOB = hired("$1,000.00 a month");

function socialSecurity(source: number, budget: number): Finding {
  return { ...benefitFinding(source, budget), month: "2027-07" } as Finding;
}

test("a job in March is overpaid from May, with no earned income deduction", () => {
  expect(draft(JOB)).toEqual(["2027-05 306 71", "2027-06 306 71", "2027-07 306 71"]);
});

test("a change in January runs into March by the day, unless the agency counts two months", () => {
  const january = hired("$1,000.00 a month", "2027-01-01");
  expect(draft(january)[0]).toBe("2027-04 306 71");
  expect(draft(january, {}, [], { claimStarts: "second-month" })[0]).toBe("2027-03 306 71");
});

test("a simplified reporter owes nothing under 130% of poverty", () => {
  expect(draft(JOB, SIMPLIFIED)).toEqual([]);
  expect(draft(hired("$2,000.00 a month"), SIMPLIFIED)[0]).toBe("2027-05 306 0");
  // Hired late in March, they first pass the limit in April.
  expect(draft(hired("$2,000.00 a month", "2027-03-20"), SIMPLIFIED)[0]).toBe("2027-06 306 0");
});

test("what was not told at a certification is overpaid from it, whatever the limit", () => {
  expect(draft(JOB, { ...SIMPLIFIED, certifiedOn: "2027-04-01" })[0]).toBe("2027-04 306 71");
});

test("no month before the household was on SNAP is claimed", () => {
  const cases = adult().cases.map((place) => ({
    ...place,
    aid: { start: "2027-06-01", end: null },
  }));
  expect(draft(JOB, { members: [adult({ cases })] })).toEqual(["2027-06 306 71", "2027-07 306 71"]);
});

test("budgeting the job afterwards erases no month, and a month paid on it is not claimed", () => {
  const members = [
    adult({ income: [income(1000, { type: "wages", payer: "Tern", start: "2027-03-01" })] }),
  ];
  const benefits = [snapRow(306, { end: "2027-06-30" }), snapRow(131, { start: "2027-07-01" })];
  expect(draft(hired(null), { members, benefits })).toEqual(["2027-05 306 71", "2027-06 306 71"]);
});

test("a quarter's wages say nothing of later months, and only the unreported part loses its deduction", () => {
  // 500 gives 306 - 55. Then 1,000 - 100 - 217 = 683 gives 101.
  const ofCase = {
    members: [adult({ income: [income(500, { type: "wages" })] })],
    benefits: [snapRow(251)],
  };
  expect(draft(wagesOfQuarter(3000, 1500), ofCase)).toEqual(["2027-06 251 101"]);
});

test("Social Security due for February is first paid in March", () => {
  const records = [news([claim(1000, { since: "2027-02", entitledIn: "2027-02" })], today)];
  expect(draft(socialSecurity(1000, 0), {}, records)).toEqual([
    "2027-05 306 71",
    "2027-06 306 71",
    "2027-07 306 71",
  ]);
});

test("an older entitlement starts earlier: with amounts where the history has them, and else blank", () => {
  const latest = { since: "2027-04", entitledIn: "2026-11" };
  const withHistory = [
    news([claim(1000, { ...latest, earlier: [{ since: "2026-11", amount: 900_00 }] })], today),
  ];
  expect(draft(socialSecurity(1000, 0), {}, withHistory).slice(0, 4)).toEqual([
    "2027-02 306 101",
    "2027-03 306 101",
    "2027-04 306 101",
    "2027-05 306 71",
  ]);
  expect(draft(socialSecurity(1000, 0), {}, [news([claim(1000, latest)], today)])[0]).toBe(
    "2027-02 ? ?",
  );
});

test("a change reporter need not report a rise of $150 or less", () => {
  const ofCase = { members: [adult({ income: [income(500)] })], benefits: [snapRow(221)] };
  const risen = (to: number) =>
    draft(socialSecurity(to, 500), ofCase, [news([claim(to, { since: "2027-02" })], today)]);
  expect(risen(650)).toEqual([]);
  expect(risen(651)[0]).toBe("2027-05 221 175");
});

test("an underpayment goes back twelve months, each with its own year's standards", () => {
  const benefits = [snapRow(120, { start: "2025-10-01", end: "2026-09-30" }), snapRow(131)];
  const ofCase = { members: [adult({ income: [income(800)] })], benefits };
  const months = draft(socialSecurity(500, 800), ofCase, [
    news([claim(500, { since: "2025-10" })], today),
  ]);
  expect([months[0], months[3], months.length]).toEqual(["2026-07 120 210", "2026-10 131 221", 13]);
});

test("a month whose benefit is not on file is left blank", () => {
  expect(draft(JOB, { benefits: [snapRow(306, { start: "2027-07-01" })] })).toEqual([
    "2027-05 ? ?",
    "2027-06 ? ?",
    "2027-07 306 71",
  ]);
});
