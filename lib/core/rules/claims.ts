import type { Policy } from "@/lib/core/settings/settings";
import { type Month, formatPeriod, overlaps, periodOfMonth } from "@/lib/core/values/day";
import { type Cents, dropCents, sum } from "@/lib/core/values/money";
import { type BenefitFact, type Evidence, fromSameRun } from "./facts";

type Claim = Evidence<BenefitFact>;

/**
 * The latest word on each account, from evidence sorted oldest first. One file can give two
 * records for an account, when the beneficiary's role changed (a wife becomes a widow): both stay.
 * A source that names no account speaks for all the claims, until one of them has later news.
 */
export function currentClaims(evidence: readonly Claim[]): Claim[] {
  const byAccount = new Map<string, Claim[]>();
  let forAll: Claim[] = [];
  for (const claim of evidence) {
    const { account, role, paidOn, noClaim } = claim.fact;
    const cameWithIt = (other: Claim): boolean => fromSameRun(other, claim);
    if (account === null) {
      forAll = [...forAll.filter(cameWithIt), claim];
      continue;
    }
    if (!noClaim) forAll = [];
    const ofSameFile = (byAccount.get(account) ?? []).filter(cameWithIt);
    if (ofSameFile.some((other) => (other.fact.paidOn ?? "") > (paidOn ?? ""))) continue;
    byAccount.set(account, [
      ...ofSameFile.filter((other) => other.fact.role?.code !== role?.code),
      claim,
    ]);
  }
  return forAll.length > 0 ? forAll : [...byAccount.values()].flat();
}

/** The claim as it stands in a month, which for an award with dates can be unpaid. */
export function inMonth(claim: BenefitFact, month: Month): BenefitFact {
  if (!claim.period || overlaps(claim.period, periodOfMonth(month))) return claim;
  return { ...claim, pay: "none", status: `Awarded ${formatPeriod(claim.period)}` };
}

/** The paid claim whose amount already holds `included`. */
function payerOf(included: BenefitFact, paid: readonly BenefitFact[]): BenefitFact | undefined {
  const able = paid.filter((claim) => claim.amount >= included.amount);
  const paired = able.find(
    (claim) => claim.account === included.pairedAccount || claim.pairedAccount === included.account,
  );
  return paired ?? able[0];
}

/** SSA rounds each claim down by itself, so a dually entitled amount is split before rounding. */
export function monthlyTotal(claims: readonly BenefitFact[], policy: Policy): Cents {
  const paid = claims.filter((claim) => claim.pay === "paid");
  const included = claims.filter((claim) => claim.pay === "included");
  const portions = paid.flatMap((claim) => {
    const inside = included.filter((each) => payerOf(each, paid) === claim);
    const amounts = inside.map((each) => each.amount);
    return [claim.amount - sum(amounts), ...amounts];
  });
  const rounds = policy.dropCents && claims.some((claim) => claim.income === "rsdi");
  return sum(rounds ? portions.map(dropCents) : portions);
}

/** The month from which the total has been what it is. */
export function paidSince(claims: readonly BenefitFact[]): Month | null {
  const starts = claims.flatMap((claim) => (claim.pay === "paid" && claim.since) || []);
  return starts.sort().at(-1) ?? null;
}
