// The yearly cost-of-living rise, which the eligibility system applies to all cases at once.

import { type Claim, monthsPaid } from "@/lib/core/rules/claims";
import { type BenefitFact, evidenceOf } from "@/lib/core/rules/facts";
import type { Situation } from "@/lib/core/rules/rule";
import type { Policy } from "@/lib/core/settings/settings";
import { type Day, lastDayOf, yearOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";

function endOfFebruary(year: number): Day {
  return lastDayOf(`${year}-02`);
}

/** The last day on which the amount in this record is excused as the rise. Null when it is no rise. */
function excusedUntil({ fact, asOf }: Claim): Day | null {
  const january = monthsPaid(fact).findLast((month) => month.endsWith("-01"));
  if (!fact.cola) return january ? endOfFebruary(yearOf(january)) : null;
  const thisYear = endOfFebruary(yearOf(asOf));
  return asOf <= thisYear ? thisYear : endOfFebruary(yearOf(asOf) + 1);
}

/** Until when the present amounts count as the rise, by any record that has given one of them. */
export function riseLastsUntil(
  claims: readonly BenefitFact[],
  { records, policy, receivedOn }: Situation,
): Day | null {
  const isPresent = ({ fact }: Claim): boolean =>
    claims.some(
      ({ income, account, amount, pay }) =>
        pay !== "none" &&
        income === fact.income &&
        account === fact.account &&
        Math.abs(amount - fact.amount) <= policy.benefitTolerance,
    );
  const days = evidenceOf(records, "benefit").flatMap(
    (each) => (isPresent(each) && excusedUntil(each)) || [],
  );
  return days.sort().findLast((day) => day >= receivedOn) ?? null;
}

export function isSmallRise(amount: Cents, budget: Cents, policy: Policy): boolean {
  return amount > budget && (amount - budget) * 100 <= budget * policy.colaPercent;
}

/** So many cases cannot all have been missed one by one. */
export function isMassChangeLate({ listed, behind }: { listed: number; behind: number }): boolean {
  return listed > 100 && behind * 10 > listed;
}
