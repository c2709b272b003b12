import { type Month, addMonths, firstDayOf, monthOf, monthsFrom } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { isTitleIIBeingPaid } from "./codes/title-ii-status";
import type { TitleII } from "./title-ii-shape";
import type { TitleXVI } from "./title-xvi-shape";

export const PAYMENT_KINDS = {
  monthly: { label: "Monthly payment", isPaid: true },
  "back-pay": { label: "Back pay", isPaid: true },
  supplemental: { label: "Supplemental payment", isPaid: true },
  "one-time": { label: "One-time payment", isPaid: true },
  replacement: { label: "Replacement check", isPaid: true },
  withheld: { label: "Kept back to repay SSA", isPaid: false },
  "withholding-canceled": { label: "Repayment canceled", isPaid: false },
  "not-received": { label: "Reported as not received", isPaid: false },
  returned: { label: "Returned", isPaid: false },
  "on-hold": { label: "Pending or suspended", isPaid: false },
  "not-paid": { label: "Not paid", isPaid: false },
  unconfirmed: { label: "The record does not show whether it was paid", isPaid: false },
} as const;

export type PaymentKind = keyof typeof PAYMENT_KINDS;

export interface Payment {
  /** Null when SSA does not say which months a payment was for, as with back pay. */
  monthDue: Month | null;
  monthPaid: Month;
  kind: PaymentKind;
  /** What SSA lists, paid or not. Social Security is before deductions such as Medicare's. */
  amount: Cents;
  /** The amount when it was paid, otherwise zero. */
  paid: Cents;
}

export interface SsiPayment extends Payment {
  federalAmount: Cents;
  stateAmount: Cents;
}

function outcome(kind: PaymentKind, amount: Cents): Pick<Payment, "kind" | "amount" | "paid"> {
  if (kind === "monthly" && amount === 0) return { kind: "not-paid", amount, paid: 0 };
  return { kind, amount, paid: PAYMENT_KINDS[kind].isPaid ? amount : 0 };
}

/** Put off, suspended or ended. In another status the stop date may be left from years ago. */
const STOPPED_STATUS = /^[DSTX]/;

type TitleIIEntry = TitleII["history"]["entries"][number];

function titleIIKind(
  { payment, person }: TitleII,
  entry: TitleIIEntry,
  monthDue: Month,
  isNewest: boolean,
): PaymentKind {
  if (entry.credited === "E") return "on-hold";
  if (entry.credited === "N" || entry.credited === null) return "not-paid";
  if (entry.credited !== "C") return "unconfirmed";
  if (isTitleIIBeingPaid(payment.status)) return "monthly";

  // Amounts go on being listed after payments stop, even after a death.
  const stopped = payment.suspendedOrEnded ?? person.deathDate;
  if (stopped !== null && STOPPED_STATUS.test(payment.status ?? "")) {
    return monthDue < monthOf(stopped) ? "monthly" : "not-paid";
  }
  return isNewest ? "unconfirmed" : "monthly";
}

/**
 * One row a month, oldest first, up to the payment made in `lastMonthPaid`. Each entry of the
 * history holds until the next, and a month's benefit is paid in the month after (appendix B).
 * SSA rewrites entries after an adjustment, so this is what was due, not a list of checks.
 */
export function titleIIPayments(titleII: TitleII, lastMonthPaid: Month): Payment[] {
  const newestFirst = titleII.history.entries
    .flatMap((entry) => (entry.monthDue === null ? [] : [{ ...entry, monthDue: entry.monthDue }]))
    .toSorted((a, b) => b.monthDue.localeCompare(a.monthDue));
  const oldest = newestFirst.at(-1);
  if (!oldest) return [];

  return monthsFrom(oldest.monthDue, addMonths(lastMonthPaid, -1)).map((monthDue) => {
    const entry = newestFirst.find((change) => change.monthDue <= monthDue) ?? oldest;
    const kind = titleIIKind(titleII, entry, monthDue, entry === newestFirst[0]);
    return { monthDue, monthPaid: addMonths(monthDue, 1), ...outcome(kind, entry.amount ?? 0) };
  });
}

/** Each kind with its values of pay flag 1. */
const SSI_KINDS: readonly (readonly [PaymentKind, string])[] = [
  ["not-paid", "0"],
  ["monthly", "1"],
  ["back-pay", "2"],
  ["supplemental", "3"],
  ["one-time", "4"],
  ["withheld", "5"],
  ["not-received", "678"],
  ["replacement", "9"],
  ["returned", "ABCDJKLMSTU/"],
  ["withholding-canceled", "V"],
];

/** The monthly payment, whatever became of it. */
const RECURRING_FLAGS = "016AJ/";

/** An amount kept back from a monthly payment repeats with it. */
const REPEATING_FLAGS = `${RECURRING_FLAGS}5`;

type SsiEntry = TitleXVI["history"]["entries"][number];

function isFlagged({ type }: SsiEntry, flags: string): boolean {
  return type !== null && flags.includes(type);
}

/** The newest monthly payment in the history, and what was kept back from it to repay SSA. */
export function newestSsiRate({
  history,
}: TitleXVI): { paid: SsiPayment; recovered: Cents } | null {
  const dated = history.entries.filter((entry) => entry.date !== null);
  const [newest] = dated
    .filter((entry) => isFlagged(entry, RECURRING_FLAGS))
    .sort((a, b) => b.date!.localeCompare(a.date!));
  if (!newest) return null;
  const month = monthOf(newest.date!);
  const recoveries = dated.filter((entry) => entry.type === "5" && entry.date === newest.date);
  return {
    paid: ssiPayment(newest, month),
    recovered: sum(recoveries.map((entry) => ssiPayment(entry, month).amount)),
  };
}

function ssiPayment(entry: SsiEntry, monthPaid: Month): SsiPayment {
  const kind = SSI_KINDS.find(([, flags]) => isFlagged(entry, flags))?.[0] ?? "unconfirmed";
  const federalAmount = entry.federalAmount ?? 0;
  const stateAmount = entry.stateAmount ?? 0;
  return {
    monthDue: isFlagged(entry, REPEATING_FLAGS) ? monthPaid : null,
    monthPaid,
    ...outcome(kind, federalAmount + stateAmount),
    federalAmount,
    stateAmount,
  };
}

/**
 * Every payment and withholding, oldest first, up to `lastMonthPaid`; a month can have several.
 * SSI is paid in the month it is due. A monthly payment, and what is kept back from it, repeat
 * until the next monthly entry; other entries happen once (appendix C).
 */
export function ssiPayments(titleXVI: TitleXVI, lastMonthPaid: Month): SsiPayment[] {
  const entries = titleXVI.history.entries
    .flatMap((entry) => (entry.date === null ? [] : [{ ...entry, date: entry.date }]))
    .toReversed()
    .toSorted((a, b) => a.date.localeCompare(b.date));
  const oldest = entries[0];
  if (!oldest) return [];

  return monthsFrom(monthOf(oldest.date), lastMonthPaid).flatMap((month) => {
    const rateSetOn = entries.findLast(
      (entry) => isFlagged(entry, RECURRING_FLAGS) && entry.date <= firstDayOf(month),
    )?.date;
    return entries
      .filter(
        (entry) =>
          monthOf(entry.date) === month ||
          (entry.date === rateSetOn && isFlagged(entry, REPEATING_FLAGS)),
      )
      .map((entry) => ssiPayment(entry, month));
  });
}
