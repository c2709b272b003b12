// PVS gives the Social Security check, which is the benefit less whatever SSA takes out of it.

import { type Claim, monthlyTotal, monthsPaid, withheldFrom } from "@/lib/core/rules/claims";
import type { BenefitFact } from "@/lib/core/rules/facts";
import type { Policy } from "@/lib/core/settings/settings";
import { monthOf } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";

function checksExpected(claims: readonly BenefitFact[], policy: Policy): Cents[] {
  const ways = (some: readonly BenefitFact[]): Cents[] => {
    const gross = monthlyTotal(some, policy);
    const lessWithheld = monthlyTotal(some, policy, withheldFrom);
    const paid = some.filter(({ pay }) => pay === "paid");
    const known = paid.every(({ check }) => check) ? [sum(paid.map(({ check }) => check!))] : [];
    // The state may have taken over the premium since SSA's record was made.
    return [gross, lessWithheld, lessWithheld - deductedFrom(some), ...known];
  };
  // Two claims can be paid in two checks, on different days.
  const apart = claims.filter(({ pay }) => pay === "paid").flatMap((claim) => ways([claim]));
  return [...ways(claims), ...apart];
}

export function deductedFrom(claims: readonly BenefitFact[]): Cents {
  return sum(claims.map(({ pay, deducted = 0 }) => (pay === "paid" ? deducted : 0)));
}

export function checkFits(check: Cents, claims: readonly BenefitFact[], policy: Policy): boolean {
  return checksExpected(claims, policy).some(
    (expected) => Math.abs(expected - check) <= policy.benefitTolerance,
  );
}

/** A check tells nothing against SSA's later word, nor against an amount that begins after it. */
export function isLaterThan(check: Claim, claims: readonly Claim[]): boolean {
  return claims.every(
    ({ asOf, fact }) =>
      asOf <= check.asOf && monthsPaid(fact).every((month) => month <= monthOf(check.asOf)),
  );
}
