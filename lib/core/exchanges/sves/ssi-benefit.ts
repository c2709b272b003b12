import { PAUSED } from "@/lib/core/exchanges/ssa/payment-status";
import { meaningOf } from "@/lib/core/records/code-table";
import type { BenefitFact, DeathFact } from "@/lib/core/rules/facts";
import type { Day, Month } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { SSI_PAYMENT_STATUS } from "./codes/ssi-status";

/** A person has one SSI record, whichever exchange tells of it. */
export const SSI = {
  type: "benefit",
  income: "ssi",
  account: "ssi",
  role: null,
  since: null,
} as const;

interface SsiPayment {
  status: string;
  federalAmount: Cents | null;
  stateAmount: Cents | null;
}

const PAID_BY_HAND = ["M01", "M02"];

function isSsiBeingPaid(status: string | null): boolean {
  return status === "C01" || PAID_BY_HAND.includes(status ?? "");
}

/** Held, suspended for an address or a payee, or closed only so that SSA can build the record again. */
const PASSING = /^(H..|S0[6-9]|S10|S9[01]|T3[0-3])$/;

function doubtOfSsiStatus(status: string): Pick<BenefitFact, "leadBecause"> {
  if (PASSING.test(status)) return { leadBecause: PAUSED };
  const leadBecause =
    "SSA controls this payment by hand, so the amount on its record may not be what it pays.";
  return PAID_BY_HAND.includes(status) ? { leadBecause } : {};
}

/** Read as zero, missing amounts would tell a worker that SSI had stopped. */
export function lacksSsiAmounts({ status, federalAmount, stateAmount }: SsiPayment): boolean {
  return isSsiBeingPaid(status) && federalAmount === null && stateAmount === null;
}

export function ssiBenefit({ status, federalAmount, stateAmount }: SsiPayment): BenefitFact {
  return {
    ...SSI,
    pay: isSsiBeingPaid(status) ? "paid" : "none",
    amount: (federalAmount ?? 0) + (stateAmount ?? 0),
    status: meaningOf(SSI_PAYMENT_STATUS, status),
    ...doubtOfSsiStatus(status),
  };
}

export function ssiDeath(status: string | null, diedOn: Day | Month | null): DeathFact[] {
  if (status !== "T01") return [];
  return [{ type: "death", diedOn, report: meaningOf(SSI_PAYMENT_STATUS, status) }];
}
