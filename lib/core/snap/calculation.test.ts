import { describe, expect, test } from "vitest";
import { type SettingTexts, resolvePolicy } from "@/lib/core/settings/settings";
import { type SnapBudget, calculate, reportingLimit } from "./calculation";
import { benefitAfter, estimateOf } from "./estimate";
import { PUBLISHED } from "./published-standards";
import { missingYear, standardsFor, standardsOfYear } from "./standards";
import { snapStandards } from "./standards-shape";

// Worked by hand from 7 CFR 273.10(e). Fiscal 2027: maximums $306, $562 and $808, standard deduction $217.

function budget(size: number, dollars: Record<string, number>, rest = {}): SnapBudget {
  const cents = Object.fromEntries(Object.entries(dollars).map(([key, each]) => [key, each * 100]));
  const nothing = {
    earned: 0,
    unearned: 0,
    shelter: 0,
    medicalDeduction: 0,
    dependentCare: 0,
    childSupport: 0,
  };
  return { size, elderlyOrDisabled: false, homeless: false, ...nothing, ...cents, ...rest };
}

const ELDERLY = { elderlyOrDisabled: true };
const CATEGORICAL = { snapGrossLimitPercent: "200" };

function benefit(given: SnapBudget, settings: SettingTexts = {}, month = "2026-11") {
  return calculate(given, standardsFor(month, resolvePolicy(settings))).benefit / 100;
}

test("the shelter deduction stops at $769, unless a member is elderly or disabled", () => {
  // 2,000 - 400 - 217 = 1,383, and 1,800 - 691.50 rounds to 1,109.
  const figures = { earned: 2000, shelter: 1800 };
  expect(benefit(budget(3, figures))).toBe(808 - 185);
  expect(benefit(budget(3, figures, ELDERLY))).toBe(808 - 83);
});

test("only a household of one or two gets the minimum", () => {
  expect(benefit(budget(1, { unearned: 1300 }))).toBe(25);
  expect(benefit(budget(2, { unearned: 2200 }), CATEGORICAL)).toBe(25);
  expect(benefit(budget(3, { earned: 4000 }), CATEGORICAL)).toBe(0);
});

test("a dollar over the gross limit gives nothing", () => {
  // 1,729 - 346 - 217 - 769 = 397.
  expect(benefit(budget(1, { earned: 1729, shelter: 1500 }))).toBe(306 - 120);
  expect(benefit(budget(1, { earned: 1730, shelter: 1500 }))).toBe(0);
  expect(benefit(budget(1, { earned: 1730, shelter: 1500 }), CATEGORICAL)).toBe(306 - 120);
  expect(benefit(budget(1, { earned: 2660 }), CATEGORICAL)).toBe(25);
  expect(benefit(budget(1, { earned: 2661 }), CATEGORICAL)).toBe(0);
});

test("an elderly household has only the net test, and a categorically eligible one not that", () => {
  expect(benefit(budget(1, { unearned: 1330 + 217 }, ELDERLY))).toBe(25);
  expect(benefit(budget(1, { unearned: 1331 + 217 }, ELDERLY))).toBe(0);
  expect(benefit(budget(1, { unearned: 1331 + 217 }, ELDERLY), CATEGORICAL)).toBe(25);
  expect(benefit(budget(1, { unearned: 2000, medicalDeduction: 1500 }, ELDERLY))).toBe(306 - 85);
});

test("the standards change on the first of October", () => {
  expect(benefit(budget(1, { unearned: 872 }), {}, "2026-09")).toBe(298 - 199);
  expect(benefit(budget(1, { unearned: 872 }), {}, "2026-10")).toBe(306 - 197);
});

test("a homeless household gets $206, or its costs if those give more", () => {
  expect(benefit(budget(1, { unearned: 700 }, { homeless: true }))).toBe(306 - 84);
  expect(benefit(budget(1, { unearned: 700, shelter: 600 }, { homeless: true }))).toBe(306 - 38);
});

test("earnings that were not reported get no deduction", () => {
  // 1,500 - 100 - 217 = 1,183.
  expect(benefit(budget(3, { earned: 1500, unreported: 1000 }))).toBe(808 - 355);
});

test.each([
  [9, {}, 2066],
  [20, {}, 3887],
  [1, { state: "HI" }, 496],
  [1, { state: "AK", alaskaArea: "rural-2" }, 608],
  [1, { state: "GU" }, 452],
])("with no income, %d in %o get $%d", (size, settings, dollars) => {
  expect(benefit(budget(size, {}), settings)).toBe(dollars);
});

test.each([
  [1, "2026-09", "", 1696],
  [3, "2027-03", "MD", 2960],
  [9, "2027-03", "", 6653],
  [1, "2027-03", "HI", 1989],
])("130%% of poverty for %d in %s in %s", (size, month, state, dollars) => {
  const standards = standardsFor(month, resolvePolicy({ state, ...CATEGORICAL }));
  expect(reportingLimit(size, standards)).toBe(dollars * 100);
});

describe("the standards", () => {
  const entered = { ...standardsOfYear(2027, resolvePolicy()), minimum: 26, area: "contiguous" };
  const settings = { snapStandards: JSON.stringify({ 2028: entered }) };

  test("that are built in pass the checks that an admin's must", () => {
    for (const year of Object.keys(PUBLISHED)) {
      for (const state of ["", "AK", "HI", "GU", "VI"]) {
        expect(
          snapStandards.safeParse(standardsOfYear(Number(year), resolvePolicy({ state }))).error,
        ).toBeUndefined();
      }
    }
  });

  test("of a missing year are the last known, and say so", () => {
    expect(standardsFor("2027-10", resolvePolicy())).toMatchObject({
      fiscalYear: 2027,
      isRightYear: false,
    });
    expect(standardsFor("2027-10", resolvePolicy(settings))).toMatchObject({
      minimum: 26,
      isRightYear: true,
    });
    expect(standardsFor("2027-10", resolvePolicy({ ...settings, state: "HI" })).isRightYear).toBe(
      false,
    );
  });

  test("are asked for from the middle of August", () => {
    expect(missingYear("2027-08-16", resolvePolicy())).toBeNull();
    expect(missingYear("2027-08-17", resolvePolicy())).toBe(2028);
    expect(missingYear("2027-12-01", resolvePolicy())).toBe(2028);
    expect(missingYear("2027-08-17", resolvePolicy(settings))).toBeNull();
  });
});

describe("an estimate", () => {
  const estimate = (before: SnapBudget, after: SnapBudget, paid: number | null) =>
    estimateOf({
      before,
      after,
      paid: paid && paid * 100,
      standards: standardsFor("2026-11", resolvePolicy()),
    });
  const [low, high] = [872, 1045].map((unearned) => budget(1, { unearned, shelter: 700 }, ELDERLY));

  test.each([
    [221, -78, "budget"],
    [231, -78, "budget"],
    [232, -52, "rough"],
    [30, -30, "rough"],
    [null, -52, "rough"],
  ])("beside a payment of %s is %d, %s", (paid, change, basis) => {
    expect(estimate(low!, high!, paid)).toMatchObject({ change: change * 100, basis });
  });

  test("that is rough takes 24% of earnings, and stays under the maximum", () => {
    expect(estimate(budget(3, {}), budget(3, { earned: 1000 }), 500).change).toBe(-240_00);
    expect(estimate(budget(3, { earned: 2000 }), budget(3, {}), 700).change).toBe(108_00);
    expect(estimate(budget(3, { earned: 2000 }), budget(3, {}), 900).change).toBe(0);
  });

  test("neither leaves a few dollars of a benefit that ends, nor goes under the minimum", () => {
    expect(benefitAfter(estimate(budget(1, {}), budget(1, { earned: 2000 }), 310))).toBe(0);
    expect(benefitAfter(estimate(budget(1, {}), budget(1, { unearned: 1300 }), 300))).toBe(25_00);
  });
});
