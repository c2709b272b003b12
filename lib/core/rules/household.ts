// A case as the rules see it: its members, and what it is paid.

import { type Day, type Month, overlaps, periodOfMonth } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { type Client, activeIn } from "./client";
import type { Program } from "./programs";

/** What a case gets in one program and period. What is null is not known. */
export interface CaseBenefit {
  program: Program;
  start: Day;
  end: Day | null;
  monthlyAmount: Cents | null;
  /** Medicaid's. */
  incomeLimit: Cents | null;
  /** The rest is SNAP's budget. */
  householdSize: number | null;
  shelter: Cents | null;
  medicalDeduction: Cents | null;
  dependentCare: Cents | null;
  childSupport: Cents | null;
  elderlyDisabled: boolean | null;
  homeless: boolean | null;
}

export interface Household {
  caseId: number;
  snapReporting: string | null;
  nextReview: Day | null;
  certifiedOn: Day | null;
  /** Each with this case alone. */
  members: Client[];
  /** Earliest first. */
  benefits: CaseBenefit[];
}

export function membersIn({ members }: Pick<Household, "members">, program: Program): Client[] {
  return members.filter(({ cases }) => activeIn(cases, program).length > 0);
}

export function householdsIn(households: readonly Household[], program: Program): Household[] {
  return households.filter((each) => membersIn(each, program).length > 0);
}

/** Of several rows that touch the month, the one that started last. */
export function benefitIn<B extends CaseBenefit>(
  { benefits }: { benefits: readonly B[] },
  program: Program,
  month: Month,
): B | undefined {
  return benefits.findLast((row) => row.program === program && overlaps(row, periodOfMonth(month)));
}
