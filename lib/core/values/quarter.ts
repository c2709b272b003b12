import { type Day, type Month, type Period, addMonths, lastDayOf, monthsFrom, yearOf } from "./day";

/** A calendar quarter, `2026Q2`. Quarters sort and compare as text. */
export type Quarter = string;

/** A quarter, or a whole year such as `2025`. */
export type Term = Quarter | string;

export function quarterOf(date: Day | Month): Quarter {
  return `${yearOf(date)}Q${Math.ceil(Number(date.slice(5, 7)) / 3)}`;
}

export function monthsOfTerm(term: Term): Month[] {
  const [year, quarter] = term.split("Q");
  if (!quarter) return monthsFrom(`${year}-01`, `${year}-12`);
  const first = addMonths(`${year}-01`, (Number(quarter) - 1) * 3);
  return monthsFrom(first, addMonths(first, 2));
}

export function periodOfTerm(term: Term): Period & { start: Day; end: Day } {
  const [year, quarter] = term.split("Q");
  const month = (number: number): Month => `${year}-${String(number).padStart(2, "0")}`;
  const last = quarter ? Number(quarter) * 3 : 12;
  return { start: `${month(quarter ? last - 2 : 1)}-01`, end: lastDayOf(month(last)) };
}

export function addQuarters(quarter: Quarter, quarters: number): Quarter {
  return quarterOf(addMonths(monthsOfTerm(quarter)[0]!, quarters * 3));
}

const QUARTER_MONTHS = ["Jan–Mar", "Apr–Jun", "Jul–Sep", "Oct–Dec"];

/** "Apr–Jun 2026", or "2025" */
export function formatTerm(term: Term): string {
  const [year = "", quarter] = term.split("Q");
  return quarter ? `${QUARTER_MONTHS[Number(quarter) - 1]} ${year}` : year;
}

/** Every quarter from `first` to `last`, both included. */
export function quartersFrom(first: Quarter, last: Quarter): Quarter[] {
  const quarters: Quarter[] = [];
  for (let each = first; each <= last; each = addQuarters(each, 1)) quarters.push(each);
  return quarters;
}

/** "Q2 2026" */
export function formatQuarter(quarter: Quarter): string {
  return `${quarter.slice(4)} ${yearOf(quarter)}`;
}
