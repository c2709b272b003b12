import { type Day, makeDay } from "@/lib/core/values/day";

const MONTH_NAMES =
  "january february march april may june july august september october november december".split(
    " ",
  );

const TIME =
  /(?:t|,? +)\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)? ?(?:[ap]m)? ?(?:z|utc|[+-]\d{2}(?::?\d{2})?)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/;

/** No text fits two forms with different results, so nothing is guessed. */
const FORMS = [
  /^(?<year>\d{4})([-/.])(?<month>\d{1,2}|[a-z]{3,9})\2(?<day>\d{1,2})$/,
  /^(?<month>\d{1,2})([-/.])(?<day>\d{1,2})\2(?<year>\d{4}|\d{2})$/,
  /^(?<year>[2-9]\d{3}|1[89]\d{2})(?<month>\d{2})(?<day>\d{2})$/,
  /^(?<month>0\d|1[0-2])(?<day>\d{2})(?<year>\d{4})$/,
  /^(?<month>[a-z]{3,9})\.?[-/ ]+(?<day>\d{1,2})(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4}|\d{2})$/,
  /^(?<day>\d{1,2})(?:st|nd|rd|th)?[-/ ]*(?<month>[a-z]{3,9})[-/., ]*(?<year>\d{4}|\d{2})$/,
];

const LONGEST_DATE = 60;

function monthNumber(month: string): number {
  return Number(month) || MONTH_NAMES.findIndex((name) => name.startsWith(month)) + 1;
}

function fullYear(year: string, latestYear: number): number {
  return year.length === 4 ? Number(year) : latestYear - ((latestYear - Number(year)) % 100);
}

function dayInAnyForm(text: string, latestYear: number): Day | null {
  for (const form of FORMS) {
    const parts = form.exec(text)?.groups;
    if (!parts) continue;
    return makeDay(fullYear(parts.year!, latestYear), monthNumber(parts.month!), Number(parts.day));
  }
  return null;
}

/**
 * A day as people and spreadsheets write it: ISO, month first, or with the month's name. A time
 * after it is dropped, and a two-digit year is the latest such year up to `latestYear`.
 */
export function parseWrittenDay(text: string, latestYear: number): Day | null {
  if (text.length > LONGEST_DATE) return null;
  return (
    dayInAnyForm(text, latestYear) ??
    dayInAnyForm(text.toLowerCase().replace(WEEKDAY, "").replace(TIME, ""), latestYear)
  );
}
