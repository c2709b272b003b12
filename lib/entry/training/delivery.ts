import { stringify } from "csv-stringify/sync";
import type { Day } from "@/lib/core/values/day";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";

/** A file as another system would hand it to the agency. */
export interface Delivery {
  source: string;
  name: string;
  receivedOn: Day;
  content: string;
  options?: ImportOptions;
  /** How many of its rows were spoiled on purpose. */
  badRows?: number;
  /** It was meant for another agency. */
  misdirected?: boolean;
}

/** The days after one file was made, through the day of the next. */
export interface Span {
  after: Day | null;
  through: Day;
}

export function isWithin(day: Day | null, { after, through }: Span): boolean {
  return day !== null && day <= through && (after === null || day > after);
}

/** Each of the days, with those since the one before it. */
export function spansThrough(days: readonly Day[]): Span[] {
  return days
    .toSorted()
    .map((through, place, sorted) => ({ after: sorted[place - 1] ?? null, through }));
}

export type CsvRow = Record<string, string | null>;

export function toCsv(rows: CsvRow[]): string {
  return stringify(rows, { header: true, record_delimiter: "windows" });
}

/** A name as a mainframe keeps it: capitals, with no accents or punctuation but hyphens. */
export function inCapitals(text: string): string {
  return text
    .normalize("NFD")
    .toUpperCase()
    .replace(/[^A-Z0-9 -]/g, "");
}
