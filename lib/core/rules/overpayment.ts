import type { Month } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";

/** Six years, the furthest that a SNAP claim reaches back (7 CFR 273.18). */
export const MOST_MONTHS = 72;

/** How far back lost benefits are restored (7 CFR 273.17(a)). */
export const RESTORED_MONTHS = 12;

export interface WorksheetMonth {
  month: Month;
  paid: Cents;
  correct: Cents;
}

export interface WorksheetTotals {
  overpaid: Cents;
  underpaid: Cents;
  /** What was underpaid is set against what was overpaid. */
  claim: Cents;
  /** What is left for the household, when more was underpaid. */
  owed: Cents;
}

export function worksheetTotals(months: readonly WorksheetMonth[]): WorksheetTotals {
  const overpaid = sum(months.map(({ paid, correct }) => Math.max(0, paid - correct)));
  const underpaid = sum(months.map(({ paid, correct }) => Math.max(0, correct - paid)));
  return {
    overpaid,
    underpaid,
    claim: Math.max(0, overpaid - underpaid),
    owed: Math.max(0, underpaid - overpaid),
  };
}
