import { z } from "zod";
import { groupBy } from "@/lib/core/values/collections";
import { parseInput, refuseFields, textInput } from "@/lib/core/values/input";
import { maskSsns } from "@/lib/core/values/ssn";
import { CELL_FORMATS, CELL_FORMAT_IDS } from "./cell-formats";
import { LIMITS } from "./limits";
import { NAME_ORDERS } from "./split-name";
import type { Column, Table } from "./table";
import { LONGEST_CODE, codeKey, couldBeSsn, takesCodes } from "./translate-codes";

const LAST_POSITION = 10_000;
const MOST_SKIPPED = 100;
const MOST_CODES = 5000;
const SEPARATORS = [",", ";", "\t", "|", "~", "^"] as const;

function wholeNumber(label: string, least: number, most: number): z.ZodNumber {
  const message = `${label} must be a whole number from ${least} to ${most}.`;
  return z.number(message).int(message).min(least, message).max(most, message);
}

/** A mapping is stored unencrypted, so nothing in it may be an SSN. */
export function plainText(label: string, maxLength: number): z.ZodString {
  return textInput(label, maxLength).refine(
    (text) => maskSsns(text) === text,
    `${label} cannot hold a number that looks like an SSN.`,
  );
}

const position = wholeNumber("A position", 1, LAST_POSITION);
const columnNumber = wholeNumber("A column number", 1, LIMITS.columns);

const LIKE_AN_SSN = "cannot hold seven or more digits together, which could be an SSN.";

const translation = z.strictObject({
  code: textInput("A code", LONGEST_CODE).refine(
    (text) => !couldBeSsn(text),
    `A code ${LIKE_AN_SSN}`,
  ),
  means: z
    .string("Say what each code means, or that it is blank.")
    .trim()
    .max(200, "A code's meaning can have at most 200 characters.")
    .regex(/^\P{Cc}*$/u, "A code's meaning must be on one line.")
    .refine((text) => !couldBeSsn(text), `A code's meaning ${LIKE_AN_SSN}`),
});

/** How a cell is written, wherever in the file it is. A column has one of these at most. */
const written = {
  format: z.enum(CELL_FORMAT_IDS, "There is no such format.").optional(),
  codes: z
    .array(translation, "Codes must be a list, each with its code and what it means.")
    .max(MOST_CODES, `A column can have at most ${MOST_CODES} codes.`)
    .optional(),
  /** Last name only: the cell is the whole name, and gives the first and middle names too. */
  fullName: z.enum(NAME_ORDERS, "A full name is last-first or first-last.").optional(),
};

// Strict, because a misspelled key in a mapping's file would change how files are read, unnoticed.
const origin = z.discriminatedUnion(
  "from",
  [
    z.strictObject({ from: z.literal("header"), header: plainText("A header", 200), ...written }),
    z.strictObject({ from: z.literal("positions"), start: position, end: position, ...written }),
    z.strictObject({ from: z.literal("number"), number: columnNumber, ...written }),
    z.strictObject({ from: z.literal("constant"), value: plainText("A constant", 200) }),
  ],
  "A column comes from a header, positions, a number or a constant.",
);

const fileFormat = z.strictObject({
  layout: z.enum(
    ["headers", "positions", "numbers"],
    "The layout is headers, positions or numbers.",
  ),
  /** Not with headers: a header row is found wherever it is. */
  skipFirst: wholeNumber("Header lines", 0, MOST_SKIPPED).default(0),
  skipLast: wholeNumber("Trailer lines", 0, MOST_SKIPPED).default(0),
  /** Fixed positions only. A file without line ends cannot be read without it. */
  recordLength: wholeNumber("The record length", 1, LAST_POSITION).optional(),
  /** Numbered columns only. Detected when it is not given. */
  separator: z.enum(SEPARATORS, "The separator is a comma, semicolon, tab, |, ~ or ^.").optional(),
  /** Numbered columns only. When it is not given, the file's first rows show it. */
  columnCount: wholeNumber("The number of columns", 1, LIMITS.columns).optional(),
  /** By the key of the source's column. A column that is left out is one that the file lacks. */
  columns: z.record(z.string(), origin),
});

/** Where a column's cells come from. */
export type Origin = z.output<typeof origin>;

export type OriginInFile = Exclude<Origin, { from: "constant" }>;

/** How to get a source's columns out of a file. It is stored as JSON: only add to it. */
export type FileFormat = z.output<typeof fileFormat>;

/** A mapping as it is kept with a file. */
export interface KeptMapping {
  name: string;
  format: FileFormat;
}

/** Whether the input has the right shape, which is all that showing a sample's lines needs. */
export function parseFormat(input: unknown): FileFormat {
  return parseInput(fileFormat, input);
}

/** Where the columns of each layout come from. */
const ORIGIN_IN_LAYOUT = {
  headers: "header",
  positions: "positions",
  numbers: "number",
} as const;

/** The column that can hold a whole name, and the columns that it then fills, with their parts. */
export const FULL_NAME_KEY = "last_name";
export const GIVEN_NAMES = { first_name: "first", middle_name: "middle" } as const;

function faultInPlace(given: OriginInFile, format: FileFormat): string | null {
  if (given.from !== ORIGIN_IN_LAYOUT[format.layout]) return "does not go with the file's layout";
  if (given.from === "header") return null;
  if (given.from === "number") {
    return given.number > (format.columnCount ?? Infinity) ? "is beyond the last column" : null;
  }
  if (given.end < given.start) return "ends before it starts";
  return given.end > (format.recordLength ?? Infinity) ? "ends beyond the record's length" : null;
}

function faultInWriting(
  { format, codes, fullName }: OriginInFile,
  key: string,
  { type }: Column<unknown>,
): string | null {
  if (format && CELL_FORMATS[format].kind !== type.kind) return "cannot have that format";
  if (fullName && key !== FULL_NAME_KEY) return "cannot be a full name: map that to the last name";
  if (!codes) return null;
  if (fullName || !takesCodes(type.kind)) return "cannot have codes";
  const repeats = [...groupBy(codes, ({ code }) => codeKey(code))];
  const [repeated] = repeats.find(([, same]) => same.length > 1) ?? [];
  return repeated ? `lists the code "${repeated}" twice` : null;
}

function faultIn(
  key: string,
  column: Column<unknown>,
  format: FileFormat,
  finished: boolean,
): string | null {
  const given = format.columns[key];
  if (!given) return finished && column.required ? "is required" : null;
  if (given.from === "constant") {
    return column.type.kind === "ssn" ? "cannot be the same for everyone" : null;
  }
  if (finished && given.codes?.length === 0) return "translates codes, but lists none";
  return faultInPlace(given, format) ?? faultInWriting(given, key, column);
}

/** Refuses a format that could not give rows of the table. `finished` asks for every required column. */
export function checkFormat(format: FileFormat, table: Table, { finished = true } = {}): void {
  const faults: Record<string, string> = {};
  const unknown = Object.keys(format.columns).find((key) => !Object.hasOwn(table.columns, key));
  if (unknown !== undefined) {
    faults.columns = `It names a column that ${table.name} files do not have: ${maskSsns(unknown)}.`;
  }
  for (const [key, column] of Object.entries(table.columns)) {
    const fault = faultIn(key, column, format, finished);
    if (fault) faults[`columns.${key}.from`] = `${column.label} ${fault}.`;
  }
  if (Object.keys(faults).length > 0) throw refuseFields(faults);
}
