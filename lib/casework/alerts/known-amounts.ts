import { usualEffect } from "@/lib/core/rules/clocks";
import { benefitIn, householdsIn } from "@/lib/core/rules/household";
import type { Desk } from "@/lib/core/rules/next-step";
import type { Program } from "@/lib/core/rules/programs";
import { calculate } from "@/lib/core/snap/calculation";
import { benefitAfter, estimateOf } from "@/lib/core/snap/estimate";
import { standardsFor } from "@/lib/core/snap/standards";
import { homeFirst } from "@/lib/core/stake/stake";
import { monthOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { StoredAlert } from "./alert-row";
import type { FullCircumstances } from "./circumstances";

/** What a notice and an outcome open with, for the worker to confirm. */
export interface KnownAmounts {
  paid: Cents | null;
  /** What the benefit would become. Null unless the case's own budget gives it. */
  after: Cents | null;
}

export type AmountsByProgram = Partial<Record<Program, KnownAmounts>>;

/**
 * The SNAP benefit now and afterwards, with the household's other alerts counted. A rough estimate
 * gives no new amount. A cut is worked out with the standards of the month in which it starts.
 */
export function snapAmounts({ stake, together, today, policy }: FullCircumstances): KnownAmounts {
  const { paid } = together ?? stake ?? { paid: null };
  const budgets = together ? together.budgets : stake?.estimate && stake;
  const estimate = budgets && estimateOf(budgets);
  if (!budgets || estimate?.basis !== "budget" || !budgets.standards.isRightYear)
    return { paid, after: null };
  const after = benefitAfter(estimate)!;
  const then = standardsFor(monthOf(usualEffect(today, policy)), policy);
  if (after >= paid! || (then.isRightYear && then.fiscalYear <= budgets.standards.fiscalYear))
    return { paid, after };
  return { paid, after: then.isRightYear ? calculate(budgets.after, then).benefit : null };
}

/** How SNAP would change if this alert were acted on now. */
export function comingChange(circumstances: FullCircumstances): Desk["estimate"] {
  const { paid, after } = snapAmounts(circumstances);
  if (paid !== null && after !== null) return { change: after - paid, basis: "budget" };
  const { stake, together } = circumstances;
  return stake?.estimate ? { ...stake.estimate, ...(together && { basis: "rough" }) } : null;
}

/** `mayShow` says which of the alert's cases the user may see. */
export function knownAmounts(
  alert: StoredAlert,
  circumstances: FullCircumstances,
  mayShow: (caseId: number) => boolean,
): AmountsByProgram {
  const amounts = alert.programs.flatMap((program) => {
    const aided = householdsIn(circumstances.households, program);
    const household = homeFirst(aided, alert.homeCaseId);
    if (program === "MEDICAID" || !household || !mayShow(household.caseId)) return [];
    const paid = benefitIn(household, program, monthOf(circumstances.today))?.monthlyAmount ?? null;
    const isEstimated =
      program === "SNAP" &&
      circumstances.stake?.caseId === household.caseId &&
      circumstances.stake.paid === paid;
    return [[program, isEstimated ? snapAmounts(circumstances) : { paid, after: null }] as const];
  });
  return Object.fromEntries(amounts);
}
