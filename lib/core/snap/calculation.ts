// A month's SNAP benefit, by 7 CFR 273.10(e). Each step is rounded to the nearest dollar.

import type { Cents } from "@/lib/core/values/money";
import type { StandardsInForce } from "./standards";
import type { SnapStandards } from "./standards-shape";

export interface SnapBudget {
  size: number;
  earned: Cents;
  unearned: Cents;
  /** The part of `earned` that was not reported, which gets no deduction in a claim (7 CFR 273.18(c)(1)(ii)(B)). */
  unreported?: Cents;
  /** Housing, with the utility allowance. */
  shelter: Cents;
  medicalDeduction: Cents;
  dependentCare: Cents;
  childSupport: Cents;
  elderlyOrDisabled: boolean;
  homeless: boolean;
}

export interface Calculation {
  size: number;
  earned: Cents;
  unearned: Cents;
  gross: Cents;
  earnedDeduction: Cents;
  standardDeduction: Cents;
  /** Medical costs, dependent care and child support. */
  otherDeductions: Cents;
  shelterDeduction: Cents;
  net: Cents;
  /** Each is null when the household is not put to that test. */
  grossLimit: Cents | null;
  netLimit: Cents | null;
  fails: "gross" | "net" | null;
  maximum: Cents;
  /** 30% of net income. */
  contribution: Cents;
  benefit: Cents;
}

export const FEDERAL_GROSS_PERCENT = 130;
const EARNED_DEDUCTION_PERCENT = 20;
const CONTRIBUTION_PERCENT = 30;
const LARGEST_WITH_MINIMUM = 2;

export function nearestDollar(amount: Cents): Cents {
  return Math.round(amount / 100) * 100;
}

function percentRoundedUp(amount: Cents, percent: number): Cents {
  return Math.ceil((amount * percent) / 10_000) * 100;
}

function cents(dollars: number): Cents {
  return Math.round(dollars * 100);
}

function forSize(figures: readonly number[], size: number): Cents {
  const listed = Math.min(Math.max(size, 1), figures.length - 1);
  return cents(figures[listed - 1]! + Math.max(0, size - listed) * figures.at(-1)!);
}

export function maximumFor(size: number, { maximums, largestBenefit }: SnapStandards): Cents {
  return size < 1 ? 0 : Math.min(forSize(maximums, size), cents(largestBenefit ?? Infinity));
}

/** 130% of poverty, above which a simplified reporter must report, whatever the agency's own limit. */
export function reportingLimit(size: number, { grossLimits }: SnapStandards): Cents {
  return forSize(grossLimits, size);
}

/** A limit above 130% comes with categorical eligibility, which has no net test. */
function limitsOf(
  { size, elderlyOrDisabled }: SnapBudget,
  standards: StandardsInForce,
): Pick<Calculation, "grossLimit" | "netLimit"> {
  const poverty = forSize(standards.netLimits, size);
  const isCategorical = standards.grossLimitPercent > FEDERAL_GROSS_PERCENT;
  const gross = isCategorical
    ? percentRoundedUp(poverty, standards.grossLimitPercent)
    : reportingLimit(size, standards);
  return { grossLimit: elderlyOrDisabled ? null : gross, netLimit: isCategorical ? null : poverty };
}

/** A homeless household takes its own deduction, or its costs if those give more. */
function shelterDeductionOf(budget: SnapBudget, left: Cents, standards: SnapStandards): Cents {
  const excess = Math.max(0, nearestDollar(budget.shelter - left / 2));
  const capped = budget.elderlyOrDisabled ? excess : Math.min(excess, cents(standards.shelterCap));
  return Math.max(capped, budget.homeless ? nearestDollar(cents(standards.homelessDeduction)) : 0);
}

export function calculate(budget: SnapBudget, standards: StandardsInForce): Calculation {
  const { size, unreported = 0 } = budget;
  const [earned, unearned] = [nearestDollar(budget.earned), nearestDollar(budget.unearned)];
  const gross = earned + unearned;
  const reported = Math.max(0, earned - nearestDollar(unreported));
  const earnedDeduction = nearestDollar((reported * EARNED_DEDUCTION_PERCENT) / 100);
  const standardDeduction = cents(
    standards.standardDeductions[Math.min(Math.max(size - 3, 0), 3)]!,
  );
  const otherDeductions =
    nearestDollar(budget.medicalDeduction) +
    nearestDollar(budget.dependentCare) +
    nearestDollar(budget.childSupport);
  const left = Math.max(0, gross - earnedDeduction - standardDeduction - otherDeductions);
  const shelterDeduction = shelterDeductionOf(budget, left, standards);
  const net = Math.max(0, left - shelterDeduction);

  const { grossLimit, netLimit } = limitsOf(budget, standards);
  const failsNet = net > (netLimit ?? Infinity) ? "net" : null;
  const fails = gross > (grossLimit ?? Infinity) ? "gross" : failsNet;
  const maximum = maximumFor(size, standards);
  const contribution = percentRoundedUp(net, CONTRIBUTION_PERCENT);
  const least = size <= LARGEST_WITH_MINIMUM ? cents(standards.minimum) : 0;
  return {
    size,
    earned,
    unearned,
    gross,
    earnedDeduction,
    standardDeduction,
    otherDeductions,
    shelterDeduction,
    net,
    grossLimit,
    netLimit,
    fails,
    maximum,
    contribution,
    benefit: fails || size < 1 ? 0 : Math.max(least, maximum - contribution),
  };
}
