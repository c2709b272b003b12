// What SSA has said of a person since it last reported a benefit as paid.

import { evidenceOf, type KnownRecord } from "../facts";
import type { IncomeType } from "../income-types";

function lastPaidAsOf(records: readonly KnownRecord[], income: IncomeType): string {
  const paid = evidenceOf(records, "benefit").filter(
    ({ fact }) => fact.income === income && fact.pay === "paid",
  );
  return paid.at(-1)?.asOf ?? "";
}

/** The last word on the person's life is a death that has not been taken back. */
export function diedSince(records: readonly KnownRecord[], income: IncomeType): boolean {
  const last = evidenceOf(records, "death").at(-1);
  return last !== undefined && !last.fact.retracted && last.asOf >= lastPaidAsOf(records, income);
}

/** Why the benefit on record can no longer be taken as verified, in whole sentences. */
export function doubtsSince(records: readonly KnownRecord[], income: IncomeType): string[] {
  if (diedSince(records, income)) return ["This person has since been reported as deceased."];
  const lastKnown = evidenceOf(records, "benefit").findLast(({ fact }) => fact.income === income);
  const verified = evidenceOf(records, "ssn-verified").at(-1);
  const unmatched = evidenceOf(records, "identity").some(
    ({ fact, asOf }) =>
      !fact.heldBack && asOf > (lastKnown?.asOf ?? "") && asOf > (verified?.asOf ?? ""),
  );
  return unmatched ? ["SSA has since failed to match this person's name, birth date or SSN."] : [];
}
