/** A calendar day, `2026-11-02`. Days sort and compare as text, and are never timestamps. */
export type Day = string;

/** A calendar month, `2026-11`. */
export type Month = string;

/** A run of days, both ends included. A null end is open. */
export interface Period {
  start: Day | null;
  end: Day | null;
}

const MONTH_NAMES = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** Null when there is no such month. */
export function makeMonth(year: number, month: number): Month | null {
  if (!(year >= 1800 && year <= 9999 && month >= 1 && month <= 12)) return null;
  return `${year}-${String(month).padStart(2, "0")}`;
}

/** Null when there is no such day. */
export function makeDay(year: number, month: number, day: number): Day | null {
  const prefix = makeMonth(year, month);
  if (!prefix || !(day >= 1 && (day <= 28 || day <= daysInMonth(year, month)))) return null;
  return `${prefix}-${String(day).padStart(2, "0")}`;
}

export function isDay(text: string): boolean {
  const parts = /^(\d{4})-(\d{2})-(\d{2})$/.exec(text);
  return parts !== null && makeDay(Number(parts[1]), Number(parts[2]), Number(parts[3])) !== null;
}

// A day parses as midnight UTC, where every day is equally long.
const DAY_MS = 24 * 60 * 60 * 1000;

export function addDays(day: Day, days: number): Day {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Negative when `to` comes first. */
export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

export function monthOf(day: Day): Month {
  return day.slice(0, 7);
}

export function yearOf(dayOrMonth: Day | Month): number {
  return Number(dayOrMonth.slice(0, 4));
}

export function addMonths(month: Month, months: number): Month {
  const first = Date.UTC(yearOf(month), Number(month.slice(5, 7)) - 1 + months);
  return new Date(first).toISOString().slice(0, 7);
}

/** The same day of the month, or the month's last where it has no such day. */
export function monthsLater(day: Day, months: number): Day {
  const month = addMonths(monthOf(day), months);
  const sameDay = month + day.slice(7);
  return sameDay < lastDayOf(month) ? sameDay : lastDayOf(month);
}

export function firstDayOf(month: Month): Day {
  return `${month}-01`;
}

/** A date of which perhaps only the month is known, as a day. */
export function dayWithin(date: Day | Month | null): Day | null {
  return date?.length === 7 ? firstDayOf(date) : date;
}

export function lastDayOf(month: Month): Day {
  return `${month}-${daysInMonth(yearOf(month), Number(month.slice(5, 7)))}`;
}

export function periodOfMonth(month: Month): Period {
  return { start: firstDayOf(month), end: lastDayOf(month) };
}

/** Every month from `first` to `last`, both included. */
export function monthsFrom(first: Month, last: Month): Month[] {
  const months: Month[] = [];
  for (let month = first; month <= last; month = addMonths(month, 1)) months.push(month);
  return months;
}

export function endOfNextQuarter(day: Day): Day {
  const monthsLeftInQuarter = 2 - ((Number(day.slice(5, 7)) - 1) % 3);
  return lastDayOf(addMonths(monthOf(day), monthsLeftInQuarter + 3));
}

export function overlaps(a: Period, b: Period): boolean {
  const aEndsFirst = a.end !== null && b.start !== null && a.end < b.start;
  const bEndsFirst = b.end !== null && a.start !== null && b.end < a.start;
  return !aEndsFirst && !bEndsFirst;
}

/** Whole years lived. Someone born on 29 February turns older on 1 March in other years. */
export function ageOn(dob: Day, day: Day): number {
  return yearOf(day) - yearOf(dob) - (day.slice(5) < dob.slice(5) ? 1 : 0);
}

/** "November 2026" */
export function formatMonth(month: Month): string {
  return `${MONTH_NAMES[Number(month.slice(5, 7)) - 1]} ${yearOf(month)}`;
}

/** "Nov 2, 2026", or "Nov 2026" when only the month is known. */
export function formatDate(date: Day | Month): string {
  const name = formatMonth(date).slice(0, 3);
  const day = date.length > 7 ? ` ${Number(date.slice(8))},` : "";
  return `${name}${day} ${yearOf(date)}`;
}

/** "from Jun 1, 2026 to Aug 31, 2026". Null when both ends are open. */
export function formatPeriod({ start, end }: Period): string | null {
  if (start) return `from ${formatDate(start)}${end ? ` to ${formatDate(end)}` : ""}`;
  return end && `until ${formatDate(end)}`;
}
