import { cleanCell } from "@/lib/core/records/raw-row";
import type { Columns, Row, Table } from "@/lib/core/records/table";
import { type Day, yearOf } from "@/lib/core/values/day";
import type { ReadRow } from "@/lib/partners/contracts/read-rows";
import { faultyFields } from "./problem";

// The objects of a request become the rows of a file, so that both are checked and saved alike.

type Value = string | number | boolean | readonly string[] | null | undefined;

/** The objects that make up one row, such as a case and a member, by their place in the request. */
type JsonRow = Readonly<Record<string, Readonly<Record<string, Value>>>>;

interface Field {
  path: string;
  value: Value;
}

export interface JsonTable<T> {
  rows: ReadRow<T>[];
  absent: string[];
  /** Where in the request a row's column came from. */
  pathOf(line: number, column: string): string;
  /** Where a column was given, but as null or blank. */
  blanksIn(column: string): string[];
}

function fieldsOf(row: JsonRow): Map<string, Field> {
  const columnOf = (key: string): string => key.replace(/[A-Z]/g, "_$&").toLowerCase();
  return new Map(
    Object.entries(row).flatMap(([place, object]) =>
      Object.entries(object).map(
        ([key, value]) => [columnOf(key), { path: `${place}.${key}`, value }] as const,
      ),
    ),
  );
}

export function readJsonRows<C extends Columns>(
  table: Table<C>,
  given: readonly JsonRow[],
  today: Day,
): JsonTable<Row<C>> {
  const lines = given.map(fieldsOf);
  const rows = lines.map((fields, line) => {
    const cells = [...fields].map(([key, { value }]) => [key, cleanCell(String(value ?? ""))]);
    const read = table.read(Object.fromEntries(cells), { thisYear: yearOf(today) });
    return { ...read, line, content: "" };
  });
  return {
    rows,
    absent: Object.keys(table.columns).filter((key) => lines.some((fields) => !fields.has(key))),
    pathOf: (line, column) => lines[line]!.get(column)?.path ?? Object.keys(given[line]!).at(-1)!,
    blanksIn: (column) =>
      lines.flatMap((fields, line) =>
        rows[line]!.values[column] === null && rows[line]!.problems.length === 0
          ? (fields.get(column)?.path ?? [])
          : [],
      ),
  };
}

/** Nothing says which of two entries for one thing is right. */
export function refuseRepeats(values: readonly string[], pathAt: (index: number) => string): void {
  const repeat = values.findIndex((value, index) => values.indexOf(value) < index);
  if (repeat >= 0) throw faultyFields({ [pathAt(repeat)]: "It comes twice in this request." });
}
