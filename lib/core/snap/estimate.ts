// How the benefit would change if one budget took the place of another.

import type { Cents } from "@/lib/core/values/money";
import { type Calculation, type SnapBudget, calculate, nearestDollar } from "./calculation";
import type { StandardsInForce } from "./standards";

/** `budget`: our calculation gives the benefit that is paid. `rough`: it does not, or that is unknown. */
export type Basis = "budget" | "rough";

export interface TwoBudgets {
  before: SnapBudget;
  after: SnapBudget;
  paid: Cents | null;
  standards: StandardsInForce;
}

export interface Estimate {
  /** Negative when the benefit would fall. */
  change: Cents;
  basis: Basis;
  paid: Cents | null;
  before: Calculation;
  after: Calculation;
}

/** How near an estimate must come to count as right. */
export const CLOSE_ENOUGH: Cents = 10_00;

const UNEARNED_SHARE = 0.3;
const EARNED_SHARE = 0.24;

function roughChange(
  { paid, after: { unreported = 0 } }: TwoBudgets,
  before: Calculation,
  after: Calculation,
): Cents {
  // No deduction helps a household that is over the gross limit.
  if (after.size < 1 || (after.fails === "gross" && !before.fails))
    return -(paid ?? before.benefit);
  const ofIncome =
    UNEARNED_SHARE * (after.unearned - before.unearned + unreported) +
    EARNED_SHARE * (after.earned - before.earned - unreported);
  const change = nearestDollar(after.maximum - before.maximum - ofIncome);
  // Even an unknown benefit cannot move by more than the maximum.
  const [lowest, highest] =
    paid === null ? [-before.maximum, after.maximum] : [-paid, Math.max(0, after.maximum - paid)];
  return Math.min(Math.max(change, lowest), highest);
}

export function estimateOf(budgets: TwoBudgets): Estimate {
  const { paid, standards } = budgets;
  const [before, after] = [
    calculate(budgets.before, standards),
    calculate(budgets.after, standards),
  ];
  const fits = paid !== null && Math.abs(before.benefit - paid) <= CLOSE_ENOUGH;
  const change = fits ? after.benefit - before.benefit : roughChange(budgets, before, after);
  // Adding zero turns a negative zero into a plain one.
  return { change: change + 0, basis: fits ? "budget" : "rough", paid, before, after };
}

/** The benefit after the change. Null when the present one is unknown. */
export function benefitAfter({ paid, change, basis, after }: Estimate): Cents | null {
  if (paid === null || change === 0) return paid;
  // A few dollars between the calculation and the payment must not end a benefit, keep one, or go below the minimum.
  const isAtFloor = after.benefit === 0 || after.benefit > after.maximum - after.contribution;
  return basis === "budget" && (isAtFloor || paid + change <= 0) ? after.benefit : paid + change;
}
