// A case's SNAP budget for a month, from its members, their income and its row of benefits.

import { type Client, budgeted } from "@/lib/core/rules/client";
import { type CaseBenefit, type Household, benefitIn } from "@/lib/core/rules/household";
import { EARNED_TYPES, INCOME_TYPE_IDS } from "@/lib/core/rules/income-types";
import { countedIncome } from "@/lib/core/rules/matched-income";
import { isActive } from "@/lib/core/rules/programs";
import { type Spell, isIneligible, spellsOf } from "@/lib/core/rules/spells";
import type { SnapBudget } from "@/lib/core/snap/calculation";
import { type Month, ageOn, lastDayOf, overlaps, periodOfMonth } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";

const ELDERLY_FROM = 60;
const UNEARNED_TYPES = INCOME_TYPE_IDS.filter((type) => !EARNED_TYPES.includes(type));

/** Who makes up the SNAP household in a month. */
export interface SnapUnit {
  month: Month;
  /** Those whose income counts. */
  members: Client[];
  /** The ids of those who are fed. The others are ineligible. */
  fed: number[];
  row: CaseBenefit | undefined;
}

function unitOf(household: Household, month: Month, counts: (spell: Spell) => boolean): SnapUnit {
  const spells = ({ cases }: Client): Spell[] =>
    cases.flatMap(spellsOf).filter((spell) => spell.program === "SNAP" && counts(spell));
  const members = household.members.filter((member) => spells(member).length > 0);
  const fed = members.filter((member) => !spells(member).every(isIneligible)).map(({ id }) => id);
  return { month, members, fed, row: benefitIn(household, "SNAP", month) };
}

export function presentUnit(household: Household, month: Month): SnapUnit {
  return unitOf(household, month, isActive);
}

export function pastUnit(household: Household, month: Month): SnapUnit {
  return unitOf(
    household,
    month,
    (spell) => spell.status !== "pending" && overlaps(spell, periodOfMonth(month)),
  );
}

function hasElderlyOrSsi({ members, fed, month }: SnapUnit): boolean {
  return members.some(
    ({ id, dob, income }) =>
      fed.includes(id) &&
      (ageOn(dob, lastDayOf(month)) >= ELDERLY_FROM || budgeted(income, "ssi", month) > 0),
  );
}

export function budgetOf(unit: SnapUnit): SnapBudget {
  const { members, fed, month, row } = unit;
  return {
    size: row?.householdSize ?? fed.length,
    earned: sum(members.map((member) => countedIncome(member, month, EARNED_TYPES))),
    unearned: sum(members.map((member) => countedIncome(member, month, UNEARNED_TYPES))),
    shelter: row?.shelter ?? 0,
    medicalDeduction: row?.medicalDeduction ?? 0,
    dependentCare: row?.dependentCare ?? 0,
    childSupport: row?.childSupport ?? 0,
    elderlyOrDisabled: row?.elderlyDisabled ?? hasElderlyOrSsi(unit),
    homeless: row?.homeless ?? false,
  };
}

/** The budget once the members or their income have changed. What the case's row says follows the change. */
export function budgetAfter(before: SnapUnit, after: SnapUnit): SnapBudget {
  const [old, budget] = [budgetOf(before), budgetOf(after)];
  const hasLeft = after.fed.length < before.fed.length;
  const [was, is] = [hasElderlyOrSsi(before), hasElderlyOrSsi(after)];
  // Someone whose SSI has stopped may still be disabled, as the row says.
  const elderlyOrDisabled = was === is || (was && !hasLeft) ? budget.elderlyOrDisabled : is;
  return {
    ...budget,
    size: old.size - (before.fed.length - after.fed.length),
    elderlyOrDisabled,
    medicalDeduction: old.elderlyOrDisabled && !elderlyOrDisabled ? 0 : budget.medicalDeduction,
  };
}
