// What SSA has said of a person since it last reported a benefit as paid.

import type { Day } from "@/lib/core/values/day";
import { evidenceOf, type KnownRecord } from "../facts";
import type { IncomeType } from "../income-types";

function lastPaidAsOf(records: readonly KnownRecord[], income: IncomeType): string {
  const paid = evidenceOf(records, "benefit").filter(
    ({ fact }) => fact.income === income && fact.pay === "paid",
  );
  return paid.at(-1)?.asOf ?? "";
}

/** The date of the last word on the person's life, if that is a death which was not taken back. */
function deadAsOf(records: readonly KnownRecord[]): Day | null {
  const last = evidenceOf(records, "death").at(-1);
  return last && !last.fact.retracted ? last.asOf : null;
}

export function diedSince(records: readonly KnownRecord[], income: IncomeType): boolean {
  return (deadAsOf(records) ?? "") > lastPaidAsOf(records, income);
}

/** Why the benefit on record can no longer be taken as verified, in whole sentences. */
export function doubtsSince(records: readonly KnownRecord[], income: IncomeType): string[] {
  const reported = deadAsOf(records);
  if (reported && reported >= lastPaidAsOf(records, income)) {
    return ["This person has been reported as deceased."];
  }
  const lastKnown = evidenceOf(records, "benefit").findLast(({ fact }) => fact.income === income);
  const verified = evidenceOf(records, "ssn-verified").at(-1);
  const unmatched = evidenceOf(records, "identity").some(
    ({ fact, asOf }) =>
      !fact.heldBack && asOf > (lastKnown?.asOf ?? "") && asOf > (verified?.asOf ?? ""),
  );
  return unmatched ? ["SSA has since failed to match this person's name, birth date or SSN."] : [];
}
