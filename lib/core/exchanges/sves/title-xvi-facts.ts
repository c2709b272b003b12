import { meaningOf } from "@/lib/core/records/code-table";
import type { Fact } from "@/lib/core/rules/facts";
import { dayWithin } from "@/lib/core/values/day";
import { SSI_PAYMENT_STATUS } from "./codes/ssi-status";
import { type SsiPayment, newestSsiRate } from "./payment-history";
import { lacksSsiAmounts, ssiBenefit, ssiDeath } from "./ssi-benefit";
import type { TitleXVI } from "./title-xvi-shape";

/** With a returned check, the date is that of SSA's entry and not of the death (section 8C). */
const DATED_BY_ENTRY = "5";

function doubtOfRecord(titleXVI: TitleXVI, newest: SsiPayment | undefined): string | null {
  const { payment, current } = titleXVI;
  if (current.status !== null && current.status !== payment.status) {
    return `SSA's record has a second payment status: ${meaningOf(SSI_PAYMENT_STATUS, current.status)}.`;
  }
  const isLost = newest?.kind === "returned" || newest?.kind === "not-received";
  return isLost
    ? "The newest monthly payment came back to SSA, or was reported as not received."
    : null;
}

export function ssiFacts(titleXVI: TitleXVI): Fact[] {
  const { payment, person } = titleXVI;
  const { status } = payment;
  if (status === null || lacksSsiAmounts({ ...payment, status })) return [];
  const benefit = ssiBenefit({ ...payment, status });
  if (payment.date) benefit.paidOn = dayWithin(payment.date);
  const rate = newestSsiRate(titleXVI);
  if (rate) {
    const { paid, recovered } = rate;
    benefit.withheld = recovered > 0 ? { amount: recovered, through: null } : null;
    if (paid.amount + recovered === benefit.amount) benefit.since = paid.monthPaid;
  }
  const doubt = doubtOfRecord(titleXVI, rate?.paid);
  if (doubt) benefit.leadBecause ??= doubt;
  const diedOn = person.deathSource === DATED_BY_ENTRY ? null : person.deathDate;
  return [benefit, ...ssiDeath(status, diedOn)];
}
