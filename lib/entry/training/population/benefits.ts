// What the eligibility system pays each case, month by month, from the budget that it had then.

import { budgeted } from "@/lib/core/rules/client";
import { EARNED_TYPES, INCOME_TYPE_IDS } from "@/lib/core/rules/income-types";
import type { Program } from "@/lib/core/rules/programs";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { calculate, nearestDollar, reportingLimit } from "@/lib/core/snap/calculation";
import { standardsFor } from "@/lib/core/snap/standards";
import { type Day, type Month, ageOn, firstDayOf, lastDayOf, monthOf } from "@/lib/core/values/day";
import { type Cents, sum, toDecimal } from "@/lib/core/values/money";
import type { CsvRow } from "../delivery";
import { Random } from "../random";
import { budgetOn } from "./budget";
import type { Membership, Person } from "./person";

/** The fictional state has categorical eligibility, as most do. */
export const SNAP_SETTINGS = { snapGrossLimitPercent: "200" };

const POLICY = resolvePolicy(SNAP_SETTINGS);
const CASH_FOR_EACH_MEMBER: Cents = 250_00;
const LEAST_CASH: Cents = 40_00;

export interface OnCase {
  person: Person;
  membership: Membership;
}

function incomeOf(
  members: readonly OnCase[],
  month: Month,
): { earned: Cents; unearned: Cents; hasSsi: boolean } {
  const rows = members.map(({ person, membership }) =>
    budgetOn(person, [firstDayOf(month), membership.approvedOn].sort().at(-1)!),
  );
  const total = (types: typeof EARNED_TYPES): Cents =>
    sum(rows.flatMap((own) => types.map((type) => budgeted(own, type, month))));
  const earned = total(EARNED_TYPES);
  return { earned, unearned: total(INCOME_TYPE_IDS) - earned, hasSsi: total(["ssi"]) > 0 };
}

function snapCells(members: readonly OnCase[], month: Month, random: Random): CsvRow {
  const size = members.filter(({ membership }) => membership.status !== "ineligible").length;
  const { hasSsi, ...income } = incomeOf(members, month);
  const isOld = ({ person }: OnCase): boolean => ageOn(person.dob, lastDayOf(month)) >= 60;
  const elderlyOrDisabled = hasSsi || members.some(isOld);
  const shelter = (random.int(45, 105) + 12 * Math.min(size, 5)) * 10_00;
  const medical = random.chance(0.25) ? random.int(20, 160) * 100 : 0;
  const costs = {
    shelter,
    medicalDeduction: elderlyOrDisabled ? medical : 0,
    dependentCare: 0,
    childSupport: 0,
  };
  const { benefit } = calculate(
    { size, ...income, ...costs, elderlyOrDisabled, homeless: false },
    standardsFor(month, POLICY),
  );
  return {
    monthly_amount: benefit > 0 ? toDecimal(benefit) : null,
    // A few budgets reach us incomplete, so their estimates are rough.
    shelter: random.chance(0.06) ? null : toDecimal(shelter),
    medical_deduction: costs.medicalDeduction > 0 ? toDecimal(costs.medicalDeduction) : null,
  };
}

function cellsOf(
  program: Program,
  members: readonly OnCase[],
  month: Month,
  random: Random,
): CsvRow | null {
  if (program === "SNAP") return snapCells(members, month, random);
  const { earned, unearned } = incomeOf(members, month);
  if (program === "MEDICAID") {
    const limit = nearestDollar(
      reportingLimit(members.length, standardsFor(month, POLICY)) * (138 / 130),
    );
    // For the others a worker has to enter the limit.
    return random.chance(0.7) && earned + unearned <= limit
      ? { income_limit: toDecimal(limit) }
      : null;
  }
  const grant = CASH_FOR_EACH_MEMBER * members.length - nearestDollar(0.3 * (earned + unearned));
  return { monthly_amount: toDecimal(Math.max(LEAST_CASH, grant)) };
}

const BLANKS = { monthly_amount: null, income_limit: null, shelter: null, medical_deduction: null };

/** One case's rows: one for each month in which something changed, with the day on which it was known. */
export function benefitRows(
  members: readonly OnCase[],
  months: readonly Month[],
): { knownOn: Day; row: CsvRow }[] {
  const { agencyCase, approvedOn, programs } = members[0]!.membership;
  return programs.flatMap((program) => {
    let last = "";
    return months.flatMap((month) => {
      const aided = members.filter(
        ({ membership: { appliedOn, closedOn, programs } }) =>
          programs.includes(program) &&
          monthOf(appliedOn) <= month &&
          monthOf(closedOn ?? month) >= month,
      );
      const cells =
        aided.length > 0 &&
        cellsOf(program, aided, month, new Random("benefits", agencyCase.number));
      if (!cells || JSON.stringify(cells) === last) return [];
      last = JSON.stringify(cells);
      const start = firstDayOf(month);
      const row = { case_number: agencyCase.number, program, start, ...BLANKS, ...cells };
      return { knownOn: [start, approvedOn].sort().at(-1)!, row };
    });
  });
}
