import { meaningOf } from "@/lib/core/records/code-table";
import type { BenefitFact } from "@/lib/core/rules/facts";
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

function isSsiBeingPaid(status: string | null): boolean {
  return status === "C01" || status === "M01";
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
  };
}
