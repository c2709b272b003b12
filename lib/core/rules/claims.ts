// Which of a person's claims stand, by all that the sources have said, and what they add up to.

import type { Policy } from "@/lib/core/settings/settings";
import {
  type Day,
  type Month,
  addMonths,
  formatPeriod,
  monthOf,
  monthsLater,
  overlaps,
  periodOfMonth,
} from "@/lib/core/values/day";
import { type Cents, dropCents, sum } from "@/lib/core/values/money";
import { type Client, countsForSnap } from "./client";
import {
  type BenefitFact,
  type Evidence,
  type KnownRecord,
  type MessageFact,
  evidenceOf,
  fromSameRun,
  oldestFirst,
} from "./facts";
import type { IncomeType } from "./income-types";

export type Claim = Evidence<BenefitFact> & {
  /** The earlier record from which the withholding is known. */
  withheldBy?: Evidence<BenefitFact>;
};

/** SSA reports each claim that it still follows at least once a year, with the rise. */
const MONTHS_OF_SILENCE = 13;

export function isOutOfDate({ asOf }: Pick<Claim, "asOf">, day: Day): boolean {
  return monthsLater(asOf, MONTHS_OF_SILENCE) < day;
}

const SAID_NO_RECORD =
  "SSA now has no record of a claim that it reported as paid. Such an answer is sometimes wrong.";

/** What an earlier record of the claim says that this one does not. */
function following(earlier: Claim | undefined, claim: Claim): Claim {
  if (!earlier) return claim;
  const { withheld, pay } = earlier.fact;
  const denied =
    claim.fact.noClaim && (pay === "paid" || earlier.fact.leadBecause === SAID_NO_RECORD);
  const fact = denied ? { ...claim.fact, leadBecause: SAID_NO_RECORD } : claim.fact;
  if (!withheld || fact.withheld !== undefined) return { ...claim, fact };
  return { ...claim, fact: { ...fact, withheld }, withheldBy: earlier.withheldBy ?? earlier };
}

/**
 * The latest word on each account, from evidence sorted oldest first. One file can give two
 * records for an account, when the beneficiary's role changed (a wife becomes a widow): both stay.
 */
function latestByAccount(evidence: readonly Claim[]): Claim[] {
  const byAccount = new Map<string | null, Claim[]>();
  for (const claim of evidence) {
    const { account, role, paidOn } = claim.fact;
    const known = byAccount.get(account) ?? [];
    const ofSameRun = known.filter((other) => fromSameRun(other, claim));
    if (ofSameRun.some((other) => (other.fact.paidOn ?? "") > (paidOn ?? ""))) continue;
    // A source that names no account lists checks, and those of one day add up.
    const others = ofSameRun.filter(
      ({ fact }) => account === null || fact.role?.code !== role?.code,
    );
    const earlier = known.findLast((other) => !others.includes(other));
    byAccount.set(account, [...others, following(earlier, claim)]);
  }
  return [...byAccount.values()].flat();
}

type Deletion = Evidence<MessageFact>;

/** The record that says that SSA stopped reporting a claim, if it did so no later than `newest`. */
function deletionOf(
  claim: Claim,
  deletions: readonly Deletion[],
  newest: Claim,
): Deletion | undefined {
  return deletions.find((deletion) => {
    const { account, bic } = deletion.fact.deleted!;
    const covers = bic === null || account === claim.fact.account;
    const isInTime =
      oldestFirst(deletion, newest) < 0 ||
      (deletion.asOf === newest.asOf && claim.asOf < newest.asOf);
    return covers && oldestFirst(claim, deletion) < 0 && isInTime;
  });
}

export interface ClaimsOnRecord {
  claims: Claim[];
  /** Those that no longer count, because SSA has stopped reporting them. */
  lapsed: (Claim & { deletion?: Deletion })[];
  /** PVS's newest Social Security checks, which name no claim. */
  checks: Claim[];
}

export function claimsOnRecord(
  records: readonly KnownRecord[],
  income: IncomeType,
): ClaimsOnRecord {
  const latest = latestByAccount(
    evidenceOf(records, "benefit").filter(({ fact }) => fact.income === income),
  );
  const named = latest.filter(({ fact }) => fact.account !== null);
  const checks = latest.filter(({ fact }) => fact.account === null);
  if (income !== "rsdi" || named.length < 2) return { claims: named, lapsed: [], checks };

  const newest = named.toSorted(oldestFirst).at(-1)!;
  const deletions = evidenceOf(records, "message").filter(({ fact }) => fact.deleted);
  const judged = named.map((claim) => ({
    ...claim,
    deletion: deletionOf(claim, deletions, newest),
  }));
  const lapsed = judged.filter((claim) => claim.deletion || isOutOfDate(claim, newest.asOf));
  return { claims: judged.filter((claim) => !lapsed.includes(claim)), lapsed, checks };
}

export function hasRealClaim(claims: readonly Claim[]): boolean {
  return claims.some(({ fact }) => !fact.noClaim);
}

/** The claims that stand. PVS's checks speak for them only when SSA has told of none. */
export function claimsOn(records: readonly KnownRecord[], income: IncomeType): Claim[] {
  const { claims, checks } = claimsOnRecord(records, income);
  return checks.length > 0 && !hasRealClaim(claims) ? checks : claims;
}

/** The claim as it stands in a month: an award with dates can be unpaid, and a withholding over. */
export function inMonth(claim: BenefitFact, month: Month): BenefitFact {
  const { period, withheld } = claim;
  if (withheld?.through && withheld.through < month) return { ...claim, withheld: null };
  if (!period || overlaps(period, periodOfMonth(month))) return claim;
  return { ...claim, pay: "none", status: `Awarded ${formatPeriod(period)}` };
}

export function withheldFrom({ pay, withheld, grossUnknown, amount }: BenefitFact): Cents {
  return pay === "paid" && withheld && !grossUnknown ? Math.min(withheld.amount, amount) : 0;
}

/** The paid claim whose amount already holds `included`. */
export function payerOf(
  included: BenefitFact,
  claims: readonly BenefitFact[],
): BenefitFact | undefined {
  const able = claims.filter(({ pay, amount }) => pay === "paid" && amount >= included.amount);
  const paired = able.find(
    (claim) => claim.account === included.pairedAccount || claim.pairedAccount === included.account,
  );
  const namesAnother = included.pairedAccount && included.pairedAccount !== included.account;
  return paired ?? (namesAnother ? undefined : able[0]);
}

/**
 * SSA rounds each claim down by itself, so a dually entitled amount is split before rounding. A
 * claim that is paid within one that we lack counts as the part known. `takenOff` comes off first.
 */
export function monthlyTotal(
  claims: readonly BenefitFact[],
  policy: Policy,
  takenOff: (claim: BenefitFact) => Cents = () => 0,
): Cents {
  const included = claims.filter((claim) => claim.pay === "included");
  const portions = claims.flatMap((claim) => {
    if (claim.pay === "none") return [];
    if (claim.pay === "included") return payerOf(claim, claims) ? [] : [claim.amount];
    const left = claim.amount - takenOff(claim);
    const inside = included
      .filter((each) => payerOf(each, claims) === claim)
      .map((each) => each.amount);
    return sum(inside) > left ? [left] : [left - sum(inside), ...inside];
  });
  const rounds = policy.dropCents && claims.some((claim) => claim.income === "rsdi");
  return sum(rounds ? portions.map(dropCents) : portions);
}

/** Money withheld to repay its own source is not income for SNAP (7 CFR 273.9(b)(5)(i)). */
export function countedTotal(
  claims: readonly BenefitFact[],
  client: Pick<Client, "cases">,
  policy: Policy,
): Cents {
  return monthlyTotal(claims, policy, countsForSnap(client) ? withheldFrom : undefined);
}

/** The month from which the total has been what it is. */
export function paidSince(claims: readonly BenefitFact[]): Month | null {
  const starts = claims.flatMap((claim) => (claim.pay === "paid" && claim.since) || []);
  return starts.sort().at(-1) ?? null;
}

/** The months in which SSA says that it pays this amount. Social Security due for a month is paid in the next. */
export function monthsPaid({ income, pay, since, paidOn }: BenefitFact): Month[] {
  if (pay === "none") return [];
  if (income === "rsdi") return since ? [addMonths(since, 1)] : [];
  return income === "ssi" ? [since, paidOn && monthOf(paidOn)].flatMap((month) => month ?? []) : [];
}
