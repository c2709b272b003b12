import { z } from "zod";
import { parseInput, refuseFields, textInput } from "@/lib/core/values/input";
import { maskSsns } from "@/lib/core/values/ssn";
import { CELL_FORMATS, CELL_FORMAT_IDS } from "./cell-formats";
import type { Column, Table } from "./table";

const LAST_POSITION = 10_000;
const MOST_SKIPPED = 100;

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
const cellFormat = z.enum(CELL_FORMAT_IDS, "There is no such format.").optional();

const origin = z.discriminatedUnion("from", [
  z.object({ from: z.literal("header"), header: plainText("A header", 200), format: cellFormat }),
  z.object({ from: z.literal("positions"), start: position, end: position, format: cellFormat }),
  z.object({ from: z.literal("constant"), value: plainText("A constant", 200) }),
]);

const fileFormat = z.object({
  layout: z.enum(["headers", "positions"], "Choose headers or fixed positions."),
  /** By the key of the source's column. A column that is left out is one that the file lacks. */
  columns: z.record(z.string(), origin),
  /** Fixed positions only: a header row is found wherever it is. */
  skipFirst: wholeNumber("Header lines", 0, MOST_SKIPPED).default(0),
  skipLast: wholeNumber("Trailer lines", 0, MOST_SKIPPED).default(0),
  /** Fixed positions only. A file without line ends cannot be read without it. */
  recordLength: wholeNumber("The record length", 1, LAST_POSITION).optional(),
});

/** Where a column's cells come from. */
export type Origin = z.output<typeof origin>;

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

function faultIn(given: Origin, column: Column<unknown>, format: FileFormat): string | null {
  if (given.from === "constant") {
    return column.type.kind === "ssn" ? "cannot be the same for everyone" : null;
  }
  if ((given.from === "header") !== (format.layout === "headers")) {
    return "does not go with the file's layout";
  }
  if (given.format && CELL_FORMATS[given.format].kind !== column.type.kind) {
    return "cannot have that format";
  }
  if (given.from === "header") return null;
  if (given.end < given.start) return "ends before it starts";
  return given.end > (format.recordLength ?? Infinity) ? "ends beyond the record's length" : null;
}

/** Refuses a format that could not give rows of the table. `finished` asks for every required column. */
export function checkFormat(format: FileFormat, table: Table, { finished = true } = {}): void {
  const faults: Record<string, string> = {};
  if (Object.keys(format.columns).some((key) => !Object.hasOwn(table.columns, key))) {
    faults.columns = `It names a column that ${table.name} files do not have.`;
  }
  for (const [key, column] of Object.entries(table.columns)) {
    const given = format.columns[key];
    const missing = finished && column.required ? "is required" : null;
    const fault = given ? faultIn(given, column, format) : missing;
    if (fault) faults[`columns.${key}.from`] = `${column.label} ${fault}.`;
  }
  if (Object.keys(faults).length > 0) throw refuseFields(faults);
}
