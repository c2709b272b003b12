import { Refusal } from "@/lib/core/values/refusal";
import { listInWords } from "@/lib/core/values/words";
import { blocksOf, withoutLast } from "./blocks";
import { CELL_FORMATS, type CellFormat, toStandard } from "./cell-formats";
import { ssn, text } from "./column-types";
import { UNREADABLE, decodeText, isUnreadable } from "./decode-text";
import { type FileFormat, GIVEN_NAMES, type OriginInFile } from "./file-format";
import { headerlessRows } from "./headerless-rows";
import { type Line, emptyFile, splitLines } from "./lines";
import { cleanCell } from "./raw-row";
import { readFixedWidth } from "./read-fixed-width";
import { type TableReader, type TableRow, readTable } from "./read-table";
import { refuseDayFirst } from "./refuse-day-first";
import { whySpoiled } from "./row-checks";
import { splitName } from "./split-name";
import { type Cells, type Column, Table, isPlaceholder } from "./table";
import { CodeTranslator, couldBeSsn } from "./translate-codes";
import { type FieldProblem, Invalid } from "./value-type";

type Bytes = AsyncIterable<Uint8Array>;

/** A row of the file, before the mapping has been applied to it. */
interface FoundRow extends TableRow {
  cellAt(origin: OriginInFile, column: Column<unknown>): string | Invalid;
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
function isCutShort(cell: string, { format }: OriginInFile, { type }: Column<unknown>): boolean {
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

async function* rowsByNumber(
  bytes: Bytes,
  format: FileFormat,
  table: Table,
): AsyncGenerator<FoundRow[]> {
  for await (const rows of headerlessRows(bytes, format, table)) {
    yield rows.map(({ line, cells, fault }) => ({
      line,
      cells: {},
      problem: fault ? { field: "record", message: fault } : undefined,
      cellAt(origin) {
        const cell = origin.from === "number" ? (cells[origin.number - 1] ?? "") : "";
        const spoiled = whySpoiled(cell);
        return spoiled ? new Invalid(spoiled) : cell;
      },
    }));
  }
}

function foundRows(bytes: Bytes, format: FileFormat, table: Table): AsyncGenerator<FoundRow[]> {
  if (format.layout === "numbers") return rowsByNumber(bytes, format, table);
  return withoutLast(
    format.skipLast,
    format.layout === "positions"
      ? rowsByPosition(bytes, format)
      : rowsByHeader(bytes, format, table),
  );
}

type Translators = ReadonlyMap<string, CodeTranslator>;

/** A translator for each column that has codes, by the column's key. */
export function translatorsOf(format: FileFormat): Translators {
  const translators = new Map<string, CodeTranslator>();
  for (const [key, origin] of Object.entries(format.columns)) {
    if (origin.from === "constant" || !origin.codes) continue;
    translators.set(key, new CodeTranslator(key, origin.codes));
  }
  return translators;
}

function rewritten(
  cell: string | Invalid,
  { format, fullName }: OriginInFile,
  translator: CodeTranslator | undefined,
): string | Invalid {
  if (cell instanceof Invalid || cell === "") return cell;
  // An SSN that was split at its spaces would no longer be recognized and hidden.
  if (fullName && couldBeSsn(cell)) return new Invalid("has a long number in it");
  if (translator) return translator.translate(cell);
  return format && !isPlaceholder(cell) ? toStandard(cell, format) : cell;
}

function toStandardRow(
  row: FoundRow,
  format: FileFormat,
  table: Table,
  translators: Translators,
): TableRow {
  const cells: Cells = row.cells;
  let problem: FieldProblem | undefined = row.problem;
  for (const [key, origin] of Object.entries(format.columns)) {
    if (origin.from === "constant") {
      cells[key] = origin.value;
      continue;
    }
    const column = table.columns[key]!;
    const cell = rewritten(row.cellAt(origin, column), origin, translators.get(key));
    if (cell instanceof Invalid) {
      problem ??= { field: key, message: `${column.label} ${cell.reason}.` };
    }
    cells[key] = cell instanceof Invalid ? "" : cell;
    if (!origin.fullName) continue;
    const name = splitName(cells[key], origin.fullName);
    cells[key] = name.last;
    for (const [other, part] of Object.entries(GIVEN_NAMES)) {
      if (table.columns[other] && !format.columns[other]) cells[other] = name[part];
    }
  }
  return { line: row.line, cells, problem };
}

async function* standardRows(
  bytes: Bytes,
  format: FileFormat,
  table: Table,
): AsyncGenerator<TableRow[]> {
  const translators = translatorsOf(format);
  for await (const rows of foundRows(bytes, format, table)) {
    yield rows.map((row) => toStandardRow(row, format, table, translators));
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
