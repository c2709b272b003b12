import { type Day, type Month, makeDay, makeMonth } from "@/lib/core/values/day";
import { type Cents, toDecimal } from "@/lib/core/values/money";
import type { CodeTable } from "./code-table";
import { Invalid, type ValueType } from "./value-type";

/** How the characters of a fixed-width field become a value, and back. */
export interface FieldType<T> extends ValueType<T> {
  /** Gets the field's characters, never all blank. Null means "no value". */
  parse(raw: string): T | null | Invalid;
  format(value: T, width: number): string;
}

const DIGITS = /^\d+$/;
const ZEROS = /^0+$/;

export const text: FieldType<string> = {
  kind: "text",
  parse: (raw) => raw.trim(),
  format: (value, width) => value.slice(0, width).padEnd(width),
  toJson: (value) => value,
};

/** An SSN, or an account number made from one. */
export const ssn: FieldType<string> = {
  ...text,
  kind: "ssn",
  parse(raw) {
    if (!DIGITS.test(raw)) return new Invalid("is not nine digits");
    return ZEROS.test(raw) ? null : raw;
  },
};

/** Free text that can hold an SSN, such as a claim number. Screens mask it. */
export const textWithSsn: FieldType<string> = { ...text, kind: "ssn" };

/** Any characters pass, so that a code newer than our table loses no record. */
export function code(table: CodeTable): FieldType<string> {
  return { ...text, kind: "code", table };
}

export const count: FieldType<number> = {
  kind: "number",
  parse: (raw) => (DIGITS.test(raw) ? Number(raw) : new Invalid("is not a number")),
  format: (value, width) => String(value).padStart(width, "0"),
  toJson: String,
};

function amountIn(centsPerUnit: number): FieldType<Cents> {
  return {
    kind: "money",
    parse: (raw) =>
      DIGITS.test(raw) ? Number(raw) * centsPerUnit : new Invalid("is not an amount"),
    format: (value, width) => count.format(Math.floor(value / centsPerUnit), width),
    toJson: toDecimal,
  };
}

/** `123450` is $1,234.50. */
export const cents = amountIn(1);

/** `12345` is $1,234.50. */
export const dimes = amountIn(10);

/** Two-digit years in these files date the file itself, and no exchange is older than this. */
const EARLIEST_SHORT_YEAR = 1970;

function widenYear(year: number): number {
  return EARLIEST_SHORT_YEAR + ((year - (EARLIEST_SHORT_YEAR % 100) + 100) % 100);
}

/**
 * A date laid out as the manuals write it: `MMDDCCYY`, `MMCCYY`, `YYMMDD`, `MM/DD/CCYY`.
 * Zeros mean no date, and a day of `00` (or a pattern without one) gives a month.
 */
export function date(pattern: string): FieldType<Day | Month> {
  const shape = new RegExp(`^${pattern.replace(/[CYMD]/g, "\\d")}$`);
  const invalid = new Invalid(`is not a date in the form ${pattern}`);
  const partFor = (letters: string): ((raw: string) => number) => {
    const at = pattern.indexOf(letters);
    return at < 0 ? () => 0 : (raw) => Number(raw.slice(at, at + letters.length));
  };
  const [longYear, shortYear, monthIn, dayIn] = [
    partFor("CCYY"),
    partFor("YY"),
    partFor("MM"),
    partFor("DD"),
  ];
  const hasCentury = pattern.includes("CC");
  return {
    kind: "date",
    parse(raw) {
      if (ZEROS.test(raw)) return null;
      if (!shape.test(raw)) return invalid;
      const year = hasCentury ? longYear(raw) : widenYear(shortYear(raw));
      const [month, day] = [monthIn(raw), dayIn(raw)];
      return (day === 0 ? makeMonth(year, month) : makeDay(year, month, day)) ?? invalid;
    },
    format: (value) =>
      pattern
        .replace("CC", value.slice(0, 2))
        .replace("YY", value.slice(2, 4))
        .replace("MM", value.slice(5, 7))
        .replace("DD", value.slice(8) || "00"),
    toJson: (value) => value,
  };
}
