import type { PaymentFact } from "@/lib/core/rules/facts";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { paymentsOf, remainingOn } from "@/lib/core/rules/payments";
import { isActive } from "@/lib/core/rules/programs";
import type { Member } from "@/lib/core/rules/totals";
import { type Day, addDays, daysBetween, formatDate } from "@/lib/core/values/day";
import { type Cents, formatDollars } from "@/lib/core/values/money";

export const CHECK_INCOMES = ["ui", "di"] as const;

const DAYS_BETWEEN_CHECKS = 14;
/** A file that arrives on 8 November holds the checks up to about 17 October. */
const FILE_LAG_DAYS = 22;
const CLAIM_YEAR_DAYS = 364;
/** By then the quarterly wage match has shown any job. */
const PROMPT_DAYS = 182;
/** A job that began this long before the last check still explains the stop. */
const JOB_LEAD_DAYS = 31;

export interface StoppedClaim {
  income: PaymentFact["income"];
  lastPaidOn: Day;
  remaining: Cents;
}

function stopIn(payments: readonly PaymentFact[], lastFileOn: Day): StoppedClaim | [] {
  const last = payments.findLast((each) => each.amount > 0);
  const remaining = remainingOn(payments) ?? 0;
  if (!last || remaining <= 0) return [];
  const silence = daysBetween(last.issuedOn, lastFileOn);
  if (silence <= DAYS_BETWEEN_CHECKS + FILE_LAG_DAYS || silence > PROMPT_DAYS) return [];
  const expired =
    last.claimBegin !== null &&
    daysBetween(last.claimBegin, last.issuedOn) + DAYS_BETWEEN_CHECKS > CLAIM_YEAR_DAYS;
  return expired ? [] : { income: last.income, lastPaidOn: last.issuedOn, remaining };
}

/**
 * Claims whose checks stopped while money was left, with no new job in the case to explain it.
 * Silence counts up to the day of the latest PVS file, since a late file is no sign of a stop.
 */
export function stoppedClaims({ client, records }: Member, lastFileOn: Day | null): StoppedClaim[] {
  if (!lastFileOn || !client.cases.some(isActive)) return [];
  const explained = ({ lastPaidOn }: StoppedClaim): boolean =>
    client.income.some(
      ({ type, start }) => type === "wages" && (start ?? "") >= addDays(lastPaidOn, -JOB_LEAD_DAYS),
    );
  return CHECK_INCOMES.flatMap((income) => {
    const payments = paymentsOf(records, income).map(({ fact }) => fact);
    return stopIn(payments, lastFileOn);
  }).filter((claim) => !explained(claim));
}

export function jobPrompts(member: Member, lastFileOn: Day | null): string[] {
  const name = member.client.firstName ?? member.client.lastName;
  return stoppedClaims(member, lastFileOn).map(
    ({ income, lastPaidOn, remaining }) =>
      `${INCOME_LABELS[income]} stopped after ${formatDate(lastPaidOn)} with ${formatDollars(remaining)} left on the claim. Ask whether ${name} has a job.`,
  );
}
