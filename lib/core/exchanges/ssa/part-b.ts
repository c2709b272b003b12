import { type Day, type Month, monthOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";

interface PartB {
  start: Month | null;
  /** The first month without coverage. */
  stop: Month | null;
  premium: Cents | null;
  payer: string | null;
  payerStart: Month | null;
  payerStop: Month | null;
}

/** A payer whose code starts with P pays only the late surcharge. */
const SURCHARGE_ONLY = /^P/;

/** The Part B premium that comes out of the person's own benefit on a day. Null when none does. */
export function ownPremium(partB: PartB, on: Day | Month | null): Cents | null {
  const { start, stop, premium, payer, payerStart, payerStop } = partB;
  const month = on && monthOf(on);
  // A stop date before the start belongs to an earlier period.
  const applies = (end: Month | null, began: Month | null): end is Month =>
    end !== null && end >= (began ?? "");
  const coverageEnded = applies(stop, start) && (month === null || stop <= month);
  const payerStopped = applies(payerStop, payerStart) && (month === null || payerStop < month);
  const paidByOthers =
    payer !== null && !/^0+$/.test(payer) && !SURCHARGE_ONLY.test(payer) && !payerStopped;
  return premium && !coverageEnded && !paidByOthers ? premium : null;
}
