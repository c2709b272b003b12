import type { Policy } from "@/lib/core/settings/settings";
import { formatDate, formatMonth, monthOf } from "@/lib/core/values/day";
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

/** What the payments come to in a month, and how that was reached. `payments` is not empty. */
export function monthlyRate(
  payments: readonly PaymentFact[],
  policy: Policy,
): { amount: Cents; parts: BenefitFinding["parts"] } {
  const newest = payments.at(-1)!;
  const remaining = remainingOn(payments);
  const parts = [
    { label: "Last payment", text: formatDate(newest.issuedOn) },
    ...(remaining === null ? [] : [{ label: "Left on the claim", text: formatMoney(remaining) }]),
  ];
  if (remaining === 0) return { amount: 0, parts };

  const weekly = payments.findLast((each) => each.weeklyAmount)?.weeklyAmount;
  if (weekly) {
    const text = `${formatMoney(weekly)} × ${policy.weeksPerMonth} weeks`;
    const amount = Math.round(weekly * policy.weeksPerMonth);
    return { amount, parts: [{ label: "Weekly amount", text }, ...parts] };
  }
  const paid = payments.filter((each) => each.amount > 0);
  const month = monthOf((paid.at(-1) ?? newest).issuedOn);
  const ofMonth = payments.filter((each) => monthOf(each.issuedOn) === month);
  const amount = Math.max(0, sum(ofMonth.map((each) => each.amount)));
  return {
    amount,
    parts: [{ label: `Paid in ${formatMonth(month)}`, text: formatMoney(amount) }, ...parts],
  };
}
