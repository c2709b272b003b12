import { type Day, yearOf } from "@/lib/core/values/day";
import { type Cents, formatMoney, toDecimal } from "@/lib/core/values/money";
import { normalizeSsn } from "@/lib/core/values/ssn";
import { orderOf } from "./date-order";
import { Invalid, type ValueType } from "./value-type";
import { parseWrittenDay } from "./written-day";

export interface ReadContext {
  /** Settles two-digit years. */
  thisYear: number;
}

/** How the text of a table's cell becomes a value. */
export interface ColumnType<T> extends ValueType<T> {
  /** Gets the cell's trimmed text, never blank. */
  parse(cell: string, context: ReadContext): T | Invalid;
  /** Other systems fill this kind of column with zeros when they have no value. */
  zerosMeanBlank?: boolean;
  /** Its values, where they are few enough for a screen to offer. */
  choices?: readonly string[];
}

/** The most that a PostgreSQL integer holds. */
const LARGEST_INTEGER = 2_147_483_647;

/** The form in which names are compared: without case, spaces or punctuation. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function text(maxLength = 200): ColumnType<string> {
  const tooLong = new Invalid(`is longer than ${maxLength} characters`);
  return {
    kind: "text",
    parse: (cell) => (cell.length > maxLength ? tooLong : cell),
    toJson: String,
  };
}

const AS_A_QUANTITY = /^(\d+|\d{1,3}(?:,\d{3})+)(?:\.0+)?$/;

/** Text that is often all digits, which a spreadsheet then writes as 1001.0 or 1,001. */
export function digitsOrText(maxLength: number): ColumnType<string> {
  const plain = text(maxLength);
  return {
    ...plain,
    parse(cell, context) {
      const written = cell.normalize("NFKC");
      return plain.parse(AS_A_QUANTITY.exec(written)?.[1]?.replaceAll(",", "") ?? written, context);
    },
  };
}

export const ssn: ColumnType<string> = {
  kind: "ssn",
  zerosMeanBlank: true,
  parse: (cell) => normalizeSsn(cell) ?? new Invalid("is not a nine-digit Social Security number"),
  toJson: String,
};

export const ein: ColumnType<string> = {
  kind: "text",
  zerosMeanBlank: true,
  parse(cell) {
    const digits = /^(\d{1,9})(?:\.0+)?$/.exec(cell)?.[1]?.padStart(9, "0");
    const number = digits ?? cell.replace(/[\s\p{Pd}]/gu, "");
    return /^\d{9}$/.test(number) && Number(number) > 0
      ? number
      : new Invalid("is not a nine-digit employer number");
  },
  toJson: (digits) => `${digits.slice(0, 2)}-${digits.slice(2)}`,
};

const STATE_THE_FORMAT = "Write it year-month-day, or choose its format in a mapping";

/** Points are the mark of countries that put the day first. */
const WITH_POINTS = /\d\.\d\d?\.\d/;

function notADay(cell: string): Invalid {
  if (orderOf(cell) === "day-first") return new Invalid(`has its day first. ${STATE_THE_FORMAT}`);
  return /^\d{5}(?:\.\d+)?$/.test(cell)
    ? new Invalid("is a spreadsheet's day number. Format the column as a date")
    : new Invalid("is not a real date, written year-month-day or month/day/year");
}

function readDay(cell: string, latestYear: number): Day | Invalid {
  if (WITH_POINTS.test(cell) && orderOf(cell) === "either") {
    return new Invalid(`is written with points, so its day may come first. ${STATE_THE_FORMAT}`);
  }
  return parseWrittenDay(cell, latestYear) ?? notADay(cell);
}

export const day: ColumnType<Day> = {
  kind: "date",
  zerosMeanBlank: true,
  parse: (cell, { thisYear }) => readDay(cell, thisYear + 1),
  toJson: String,
};

export const birthDay: ColumnType<Day> = {
  ...day,
  parse(cell, { thisYear }) {
    const born = readDay(cell, thisYear);
    if (born instanceof Invalid) return born;
    return yearOf(born) > thisYear ? new Invalid("is in the future") : born;
  },
};

const AMOUNT = /^(?=\.?\d)([1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(\d*))?$/;
const NEGATIVE = /^(?:[-−] ?(.+)|\((.+)\)|(.+)-)$/;
const DECIMAL_COMMA = /^[\d. ]+,\d{1,2}$/;

/** In much of the world 1.234 is more than a thousand. */
const POINT_OR_THOUSANDS = /^[1-9]\d{0,2}\.\d{3}$/;

function unsignedCents(figure: string): Cents | Invalid {
  const parts = AMOUNT.exec(figure);
  if (!parts) {
    return DECIMAL_COMMA.test(figure)
      ? new Invalid("has a comma before its cents, where a point is needed")
      : new Invalid("is not an amount in dollars");
  }
  if (POINT_OR_THOUSANDS.test(figure)) {
    return new Invalid("has three digits after its point, which could be thousands or cents");
  }
  const dollars = Number(parts[1]!.replaceAll(",", ""));
  const tenthsOfCents = Number((parts[2] ?? "").slice(0, 3).padEnd(3, "0"));
  const amount = dollars * 100 + Math.round(tenthsOfCents / 10);
  return amount > LARGEST_INTEGER
    ? new Invalid(`is more than ${formatMoney(LARGEST_INTEGER)}`)
    : amount;
}

export const money: ColumnType<Cents> = {
  kind: "money",
  parse(cell) {
    const signed = cell.replace(/^([-−+(]?) ?\$ */, "$1");
    const negative = NEGATIVE.exec(signed);
    if (!negative) return unsignedCents(signed.replace(/^\+/, ""));
    const amount = unsignedCents(negative[1] ?? negative[2] ?? negative[3]!);
    return amount instanceof Invalid ? amount : 0 - amount;
  },
  toJson: toDecimal,
};

export const wholeNumber: ColumnType<number> = {
  kind: "number",
  parse(cell) {
    const digits = /^(\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.0{1,2})?$/.exec(cell)?.[1];
    if (digits === undefined) return new Invalid("is not a whole number");
    const number = Number(digits.replaceAll(",", ""));
    return number > LARGEST_INTEGER ? new Invalid("is too large") : number;
  },
  toJson: String,
};

export const yesNo: ColumnType<boolean> = {
  kind: "text",
  choices: ["yes", "no"],
  parse(cell) {
    if (/^(?:yes|y|true|1)$/i.test(cell)) return true;
    return /^(?:no|n|false|0)$/i.test(cell) ? false : new Invalid("is not yes or no");
  },
  toJson: (value) => (value ? "yes" : "no"),
};

/** One of the keys, written as the key itself or as one of its other names. */
export function oneOf<T extends string>(aliases: Record<T, readonly string[]>): ColumnType<T> {
  const keys = Object.keys(aliases) as T[];
  const byName = new Map([
    ...keys.flatMap((key) => aliases[key].map((alias) => [looseName(alias), key] as const)),
    ...keys.map((key) => [looseName(key), key] as const),
  ]);
  const unlisted = new Invalid(`is not one of: ${keys.join(", ")}`);
  return {
    kind: "text",
    choices: keys,
    parse: (cell) => byName.get(looseName(cell)) ?? unlisted,
    toJson: String,
  };
}
