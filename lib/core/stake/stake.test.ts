import { expect, test } from "vitest";
import type { Finding } from "@/lib/core/rules/findings";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { benefitFinding } from "@/test/alert-states";
import { adult, hired, householdOf, snapRow, wagesOfQuarter, weighed } from "@/test/households";
import { income } from "@/test/situations";
import { estimateWith } from "./other-amount";
import { stakeOf } from "./stake";
import { estimateInWords, householdInWords } from "./words";

const now = { today: "2027-07-15", policy: resolvePolicy() };
const ALONE = householdOf([adult()], [snapRow(306)]);
const DEATH: Finding = { type: "death", diedOn: "2027-06-02", report: "Died" };

const stake = (finding: Finding, household = ALONE, rest = {}) =>
  stakeOf(weighed(finding, rest), [household], now);

function change(...given: Parameters<typeof stake>) {
  const estimate = stake(...given)?.estimate;
  return estimate ? `${estimate.change / 100} ${estimate.basis}` : null;
}

test("a benefit replaces the budgeted one, and the alert says so in words", () => {
  const household = householdOf(
    [adult({ dob: "1948-06-25", income: [income(872)] })],
    [snapRow(221, { shelter: 700_00 })],
  );
  const { estimate } = stake(benefitFinding(1045, 872), household)!;
  expect(estimateInWords(estimate!)).toBe(
    "SNAP would fall by about $78 a month, from $221 to $143.",
  );
  expect(householdInWords(estimate!)).toBe(
    "Household of 1. Net income would be $542, within its limit of $1,330.",
  );
});

test("a benefit that the case has come to budget changes nothing more", () => {
  const household = householdOf([adult({ income: [income(500)] })], [snapRow(221)]);
  expect(change(benefitFinding(500, 0), household)).toBe("0 budget");
});

test("new SSI lifts the shelter cap", () => {
  // 2,000 - 217 - 769 = 1,014 gives 257. With SSI, 2,083 - 1,459 = 624 gives 374.
  const members = [adult({ income: [income(2000, { type: "other" })] }), adult({ id: 2 })];
  const household = householdOf(members, [
    snapRow(257, { shelter: 2500_00, elderlyDisabled: false }),
  ]);
  expect(change({ ...benefitFinding(300, 0), income: "ssi" } as Finding, household)).toBe(
    "117 budget",
  );
});

test.each([
  ["$10.00 an hour", "-245 budget"],
  ["$200.00 a week", "-142 budget"],
  ["$400.00 every two weeks", "-142 budget"],
  [null, null],
])("a job paying %s", (pay, expected) => {
  expect(change(hired(pay))).toBe(expected);
});

test("a worker can put another amount in place of the match's, or of none", () => {
  expect(estimateWith(stake(hired(null))!, 1000_00).change).toBe(-175_00);
  expect(estimateWith(stake(hired("$10.00 an hour"))!, 1000_00).change).toBe(-175_00);
  expect(change(hired(null), ALONE, { workerAmount: 1000_00 })).toBe("-175 budget");
});

test("wages that were budgeted after the quarter are not added a second time", () => {
  const wages = income(1000, { type: "wages", start: "2027-07-01" });
  expect(change(wagesOfQuarter(3000, 0))).toBe("-175 budget");
  expect(
    change(wagesOfQuarter(3000, 0), householdOf([adult({ income: [wages] })], [snapRow(131)])),
  ).toBe("0 budget");
});

test("the wages of a student under 18 are not in the budget", () => {
  const pupil = adult({
    id: 2,
    dob: "2011-01-01",
    student: true,
    income: [income(900, { type: "wages" })],
  });
  expect(change(hired("$1,000.00 a month"), householdOf([adult(), pupil], [snapRow(562)]))).toBe(
    "-175 budget",
  );
});

test("an ineligible member's income counts, and they do not", () => {
  const cases = adult().cases.map((place) => ({ ...place, status: "ineligible" as const }));
  const household = householdOf([adult({ cases }), adult({ id: 2 })], [snapRow(306)]);
  expect(change(hired("$1,000.00 a month"), household)).toBe("-175 budget");
});

test("a death takes out the person, their income and their medical costs", () => {
  // Before: 1,500 - 217 - 100 = 1,183 gives 207. After: 500 - 217 = 283 gives 221.
  const members = [
    adult({ dob: "1950-01-01", income: [income(1000)] }),
    adult({ id: 2, income: [income(500)] }),
  ];
  const row = snapRow(207, { householdSize: 2, elderlyDisabled: true, medicalDeduction: 100_00 });
  expect(change(DEATH, householdOf(members, [row]))).toBe("14 budget");
  expect(change(DEATH)).toBe("-306 budget");
  expect(change(DEATH, householdOf([adult()], [snapRow(150)]))).toBe("-150 rough");
});

test("someone who has been released changes nothing from now on", () => {
  const stay = { type: "confinement", start: "2027-01-01", facility: null, contact: null } as const;
  const confined = (end: string | null): Finding => ({
    type: "confinement",
    asOf: now.today,
    stays: [{ ...stay, end }],
  });
  expect(change(confined(null))).toBe("-306 budget");
  expect(change(confined("2027-05-01"))).toBe("0 budget");
});

test.each<[string, Finding, object]>([
  ["tax data", { type: "restricted" }, {}],
  ["a retracted death", { ...DEATH, retracted: true }, {}],
  ["an unknown payment status", { ...benefitFinding(0, 500), unknownStatus: true } as Finding, {}],
  [
    "a claim that has not answered",
    { ...benefitFinding(100, 500), incomplete: true } as Finding,
    {},
  ],
  ["a record that may be someone else's", DEATH, { outdatedBy: "doubted" }],
  ["an application", DEATH, { caseState: "applying" }],
  ["another program", DEATH, { programs: ["TANF"] }],
])("there is no estimate for %s", (_, finding, rest) => {
  expect(change(finding, ALONE, rest)).toBeNull();
});
