import type { Policy } from "@/lib/core/settings/settings";
import { distinct } from "@/lib/core/values/collections";
import { type Day, addDays, daysBetween, formatDate } from "@/lib/core/values/day";
import { type Cents, formatMoney, sum } from "@/lib/core/values/money";
import {
  type Evidence,
  type KnownRecord,
  type PaymentFact,
  evidenceOf,
  withoutOverlap,
} from "./facts";
import type { BenefitFinding } from "./findings/benefit";

export type Payment = Evidence<PaymentFact>;

/** Every payment once, however many files gave it, in order of issue, then of claim and week. */
export function paymentsOf(
  records: readonly KnownRecord[],
  income: PaymentFact["income"],
): Payment[] {
  const rows = evidenceOf(records, "payment").filter(({ fact }) => fact.income === income);
  const keyOf = ({ issuedOn, amount }: PaymentFact): string => `${issuedOn} ${amount}`;
  const once = withoutOverlap(rows, keyOf, "checkNumber", "weekEnding");
  const order = ({ fact }: Payment): string =>
    [fact.issuedOn, fact.claimBegin, fact.weekEnding].join();
  return once.sort((a, b) => order(a).localeCompare(order(b)));
}

/** What is left on the newest claim. Of one day's checks, the last leaves the least. */
export function remainingOn(payments: readonly PaymentFact[]): Cents | null {
  const last = payments.at(-1);
  const newest = payments.filter(
    ({ issuedOn, claimBegin }) =>
      issuedOn === last?.issuedOn && (!claimBegin || claimBegin === last.claimBegin),
  );
  const known = newest.flatMap((each) => each.remaining ?? []);
  return known.length > 0 ? Math.min(...known) : null;
}

const WINDOW_DAYS = 28;

/** The checks of the four weeks that end with the newest one. `payments` is not empty. */
export function lastFourWeeks<P extends Pick<Payment, "fact">>(payments: readonly P[]): P[] {
  const from = addDays(payments.at(-1)!.fact.issuedOn, -WINDOW_DAYS);
  return payments.filter(({ fact }) => fact.issuedOn > from);
}

/** The weekly amount, when the newest check pays whole weeks of it and no earnings reduced it. */
function steadyWeeklyAmount(payments: readonly PaymentFact[]): Cents | null {
  const { issuedOn, claimBegin, checkNumber, weekEnding } = payments.at(-1)!;
  const ofClaim = payments.filter(
    (each) => !claimBegin || (each.claimBegin ?? claimBegin) === claimBegin,
  );
  const weekly = ofClaim.findLast((each) => each.weeklyAmount)?.weeklyAmount;
  const newest = ofClaim.filter((each) => each.issuedOn === issuedOn);
  const halves = newest.filter(
    (each) => each.checkNumber === checkNumber && each.weekEnding === weekEnding,
  );
  const paid = sum(halves.map((each) => each.amount));
  if (!weekly || newest.some((each) => each.reportedEarnings)) return null;
  return paid > 0 && paid % weekly === 0 ? weekly : null;
}

interface Rate {
  amount: Cents;
  parts: BenefitFinding["parts"];
}

/** The checks that the rate is made from: the last four weeks', and the one that gave the weekly amount. */
export function checksBehindRate(payments: readonly Payment[]): Payment[] {
  const weekly = steadyWeeklyAmount(payments.map(({ fact }) => fact));
  const giving = weekly && payments.findLast(({ fact }) => fact.weeklyAmount === weekly);
  return [...lastFourWeeks(payments), ...(giving ? [giving] : [])];
}

const SAYS_PAID =
  /^(a|c|cp|p|ok|paid|issued|sent|mailed|cashed|cleared|deposited|active|open|current|regular|eligible|approved)$/i;

/** A file can list checks that are about to go out. */
const DAYS_ISSUED_AHEAD = 31;

/** Why a rate above zero cannot be taken as verified, in whole sentences. */
export function doubtsOfRate(payments: readonly Payment[], day: Day): string[] {
  const recent = lastFourWeeks(payments).map(({ fact }) => fact);
  const weeks = distinct(recent.flatMap(({ weekEnding }) => weekEnding ?? []));
  const isAveraged = steadyWeeklyAmount(payments.map(({ fact }) => fact)) === null;
  return [
    recent.some(({ status }) => status && !SAYS_PAID.test(status.trim())) &&
      "A check has a status that does not say that it was paid.",
    daysBetween(day, recent.at(-1)!.issuedOn) > DAYS_ISSUED_AHEAD &&
      "The newest check is dated more than a month ahead.",
    isAveraged &&
      weeks.length > 4 &&
      "The checks of the last four weeks pay more than four weeks, so some are back pay.",
  ].flatMap((doubt) => doubt || []);
}

function runningRate(payments: readonly Payment[], { weeksPerMonth }: Policy): Rate {
  const weekly = steadyWeeklyAmount(payments.map(({ fact }) => fact));
  if (weekly) {
    const text = `${formatMoney(weekly)} × ${weeksPerMonth} weeks`;
    return {
      amount: Math.round(weekly * weeksPerMonth),
      parts: [{ label: "Weekly amount", text }],
    };
  }
  const paid = Math.max(0, sum(lastFourWeeks(payments).map(({ fact }) => fact.amount)));
  const text = `${formatMoney(paid)} ÷ 4 × ${weeksPerMonth} weeks`;
  const parts = [{ label: "Paid in the last four weeks", text }];
  return { amount: Math.round((paid / 4) * weeksPerMonth), parts };
}

/** What the payments come to in a month, as of a day, and how that was reached. `payments` is not empty. */
export function monthlyRate(payments: readonly Payment[], day: Day, policy: Policy): Rate {
  const facts = payments.map(({ fact }) => fact);
  const lastPaidOn = (facts.findLast(({ amount }) => amount > 0) ?? facts.at(-1)!).issuedOn;
  const remaining = remainingOn(facts);
  const parts = [
    { label: "Last payment", text: formatDate(lastPaidOn) },
    ...(remaining === null ? [] : [{ label: "Left on the claim", text: formatMoney(remaining) }]),
  ];
  if (remaining === 0) return { amount: 0, parts };
  const silence = daysBetween(lastPaidOn, day);
  if (silence > policy.stoppedClaimDays) {
    return {
      amount: 0,
      parts: [{ label: "Stopped", text: `No check for ${silence} days` }, ...parts],
    };
  }
  const rate = runningRate(payments, policy);
  return { ...rate, parts: [...rate.parts, ...parts] };
}
