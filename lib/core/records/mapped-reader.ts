import { Refusal } from "@/lib/core/values/refusal";
import { listInWords } from "@/lib/core/values/words";
import { blocksOf } from "./blocks";
import { CELL_FORMATS, type CellFormat, toStandard } from "./cell-formats";
import { ssn, text } from "./column-types";
import { UNREADABLE, decodeText, isUnreadable } from "./decode-text";
import type { FileFormat, Origin } from "./file-format";
import { type Line, emptyFile, splitLines } from "./lines";
import { cleanCell } from "./raw-row";
import { readFixedWidth } from "./read-fixed-width";
import { type TableReader, type TableRow, readTable } from "./read-table";
import { refuseDayFirst } from "./refuse-day-first";
import { type Cells, type Column, Table, isPlaceholder } from "./table";
import { type FieldProblem, Invalid } from "./value-type";

type Bytes = AsyncIterable<Uint8Array>;
type InFile = Exclude<Origin, { from: "constant" }>;

/** A row of the file, before the mapping has been applied to it. */
interface FoundRow extends TableRow {
  cellAt(origin: InFile, column: Column<unknown>): string | Invalid;
}

/** The lines of a file with fixed positions. */
export async function* fixedLines(bytes: Bytes, recordLength?: number): AsyncGenerator<Line[]> {
  if (recordLength) {
    return yield* readFixedWidth(bytes, { maxLength: recordLength, lengthOf: () => recordLength });
  }
  for await (const lines of splitLines(decodeText(blocksOf(bytes), "latin1"))) {
    if (lines.some(({ line, unfinished }) => line === 1 && unfinished)) {
      throw new Refusal("The file has no line ends, so its mapping needs the record length.");
    }
    yield lines;
  }
}

/**
 * Lines may come without their trailing blanks, so only the cell can show that it lost its end. A
 * short SSN would pass for one that a spreadsheet stripped of its zeros.
 */
function isCutShort(cell: string, { format }: InFile, { type }: Column<unknown>): boolean {
  if (type === ssn) return /^\d{7,8}$/.test(cell);
  const written: CellFormat | undefined = format && CELL_FORMATS[format];
  return Boolean(written?.endsAtRight) && /^[-+]?\d+$/.test(cell);
}

function rowByPosition({ line, text: record }: Line, recordLength = Infinity): FoundRow {
  const length = record.trimEnd().length;
  const message = `The record has ${length} characters, and the mapping says ${recordLength}.`;
  return {
    line,
    cells: {},
    problem: length > recordLength ? { field: "record", message } : undefined,
    cellAt(origin, column) {
      if (origin.from !== "positions") return "";
      const raw = record.slice(origin.start - 1, origin.end);
      if (isUnreadable(raw)) return UNREADABLE;
      const cell = cleanCell(raw);
      return length < origin.end && isCutShort(cell, origin, column)
        ? new Invalid(`stops before position ${origin.end}: the line was cut short`)
        : cell;
    },
  };
}

async function* rowsByPosition(bytes: Bytes, format: FileFormat): AsyncGenerator<FoundRow[]> {
  let seen = 0;
  for await (const lines of fixedLines(bytes, format.recordLength)) {
    const records = lines.slice(Math.max(0, format.skipFirst - seen));
    seen += lines.length;
    yield records.map((line) => rowByPosition(line, format.recordLength));
  }
  if (seen === 0) throw emptyFile();
}

/** The file's own headers, as a table, so that it is read with all the care that any table is. */
function tableOfHeaders(format: FileFormat, target: Table): Table {
  const columns = new Map<string, Column<string>>();
  for (const [key, origin] of Object.entries(format.columns)) {
    if (origin.from !== "header") continue;
    const required = target.columns[key]!.required || !!columns.get(origin.header)?.required;
    columns.set(origin.header, { label: origin.header, type: text(), required, aliases: [] });
  }
  return new Table({
    name: `mapped ${target.name}`,
    columns: Object.fromEntries(columns),
    keepOtherColumns: target.keepOtherColumns,
  });
}

async function* rowsByHeader(
  bytes: Bytes,
  format: FileFormat,
  target: Table,
): AsyncGenerator<FoundRow[]> {
  const table = tableOfHeaders(format, target);
  const headers = Object.keys(table.columns);
  const isOther = ([name]: [string, string]): boolean =>
    !Object.hasOwn(table.columns, name) && !Object.hasOwn(target.columns, name);
  for await (const rows of readTable(bytes, table)) {
    const lacking = headers.filter((name) => rows.some(({ cells }) => !Object.hasOwn(cells, name)));
    if (lacking.length > 0) {
      throw new Refusal(`The file lacks a header that its mapping names: ${listInWords(lacking)}.`);
    }
    yield rows.map((row) => ({
      ...row,
      cells: Object.fromEntries(Object.entries(row.cells).filter(isOther)),
      cellAt: (origin) => (origin.from === "header" ? row.cells[origin.header]! : ""),
    }));
  }
}

async function* withoutLast<T>(count: number, batches: AsyncIterable<T[]>): AsyncGenerator<T[]> {
  let held: T[] = [];
  for await (const batch of batches) {
    held = held.concat(batch);
    if (held.length > count) yield held.splice(0, held.length - count);
  }
}

function toStandardRow(row: FoundRow, format: FileFormat, table: Table): TableRow {
  const cells: Cells = row.cells;
  let problem: FieldProblem | undefined = row.problem;
  for (const [key, origin] of Object.entries(format.columns)) {
    if (origin.from === "constant") {
      cells[key] = origin.value;
      continue;
    }
    const column = table.columns[key]!;
    const found = row.cellAt(origin, column);
    const isRewritten = typeof found === "string" && found !== "" && !isPlaceholder(found);
    const cell = origin.format && isRewritten ? toStandard(found, origin.format) : found;
    if (cell instanceof Invalid) {
      problem ??= { field: key, message: `${column.label} ${cell.reason}.` };
    }
    cells[key] = cell instanceof Invalid ? "" : cell;
  }
  return { line: row.line, cells, problem };
}

async function* standardRows(
  bytes: Bytes,
  format: FileFormat,
  table: Table,
): AsyncGenerator<TableRow[]> {
  const found =
    format.layout === "positions"
      ? rowsByPosition(bytes, format)
      : rowsByHeader(bytes, format, table);
  for await (const rows of withoutLast(format.skipLast, found)) {
    yield rows.map((row) => toStandardRow(row, format, table));
  }
}

/** Reads a file through a mapping, and gives its rows as if they had come in the standard columns. */
export function mappedReader(format: FileFormat): TableReader {
  const hasStatedFormat = (key: string): boolean => {
    const origin = format.columns[key];
    return origin?.from === "constant" || origin?.format !== undefined;
  };
  return (bytes, table) =>
    refuseDayFirst(standardRows(bytes, format, table), table, hasStatedFormat);
}
