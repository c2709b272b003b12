import type { Payment } from "@/lib/core/exchanges/sves/payment-history";
import { groupBy } from "@/lib/core/values/collections";
import { type Month, addMonths } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";

/** The same payment, month after month. */
export type PaymentRun<P extends Payment> = P & { lastMonthPaid: Month };

function isAlike(a: Payment, b: Payment): boolean {
  return Object.entries(b).every(
    ([key, value]) => key.startsWith("month") || a[key as keyof Payment] === value,
  );
}

/** Newest first, from payments sorted oldest first. */
export function paymentRuns<P extends Payment>(payments: readonly P[]): PaymentRun<P>[] {
  const runs: PaymentRun<P>[] = [];
  for (const payment of payments) {
    const monthBefore = addMonths(payment.monthPaid, -1);
    const run = runs.find((each) => each.lastMonthPaid === monthBefore && isAlike(each, payment));
    if (run) run.lastMonthPaid = payment.monthPaid;
    else runs.push({ ...payment, lastMonthPaid: payment.monthPaid });
  }
  return runs.reverse();
}

/** Null for a month in which the record does not show whether something was paid. */
export function paidByMonth(payments: readonly Payment[]): { month: Month; paid: Cents | null }[] {
  return [...groupBy(payments, (payment) => payment.monthPaid)].map(([month, ofMonth]) => {
    const known = ofMonth.every((payment) => payment.kind !== "unconfirmed");
    return { month, paid: known ? sum(ofMonth.map((payment) => payment.paid)) : null };
  });
}
