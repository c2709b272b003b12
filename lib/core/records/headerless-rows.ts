import { groupBy } from "@/lib/core/values/collections";
import { Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import { blocksOf, withHead, withoutLast } from "./blocks";
import { CsvRecords } from "./csv-records";
import { DELIMITERS, rowsOf, statedDelimiter } from "./csv-rows";
import { decodeText } from "./decode-text";
import type { FileFormat } from "./file-format";
import { type SplitLine, emptyFile, splitLines } from "./lines";
import type { RawRow } from "./raw-row";
import { RowShape, cleanRow, isEmptyRow } from "./row-checks";
import type { Table } from "./table";
import { isZip, onlySheetRows } from "./xlsx-rows";

/** How many rows show a file's separator and its number of columns. */
const ROWS_STUDIED = 100;

function hasContent({ cells }: RawRow): boolean {
  return cells.some(Boolean);
}

/** How many cells at least half of the rows have, when the lines are cut at `delimiter`. */
function widthAt(delimiter: string, lines: readonly SplitLine[], format: FileFormat): number {
  const rows = new CsvRecords(delimiter).read(lines).rows.filter(hasContent);
  const data = rows.slice(format.skipFirst, -format.skipLast || undefined);
  const widths = data.map(({ cells }) => cells.length).sort((a, b) => a - b);
  return widths[widths.length >> 1] ?? 1;
}

/** The separator that gives the most columns. Names and addresses hold a few commas in any file. */
function detectDelimiter(lines: readonly SplitLine[], format: FileFormat): string {
  const widths = DELIMITERS.map((delimiter) => widthAt(delimiter, lines, format));
  const most = Math.max(...widths);
  if (most > 1 && widths.indexOf(most) !== widths.lastIndexOf(most)) {
    throw new Refusal("The file's separator is not clear. Choose it in the mapping.");
  }
  return DELIMITERS[widths.indexOf(most)]!;
}

function delimitedRows(
  blocks: AsyncIterable<Buffer>,
  format: FileFormat,
): AsyncGenerator<RawRow[]> {
  const studied = format.skipFirst + ROWS_STUDIED + format.skipLast;
  return withHead(
    splitLines(decodeText(blocks, "windows-1252")),
    (head) => head.flat().length >= studied,
    async function* (head, all) {
      const first = head[0]?.[0];
      const stated = statedDelimiter(first);
      const lines = head.flat().slice(stated ? 1 : 0, studied);
      const delimiter = format.separator ?? stated ?? detectDelimiter(lines, format);
      const records = new CsvRecords(delimiter, widthAt(delimiter, lines, format));
      for await (const rows of rowsOf(all, records)) {
        yield stated ? rows.filter(({ line }) => line !== first?.line) : rows;
      }
    },
  );
}

/** Every row that is not blank, those that the mapping skips among them. */
export async function* allRows(
  bytes: AsyncIterable<Uint8Array>,
  format: FileFormat,
): AsyncGenerator<RawRow[]> {
  const batches = withHead(
    blocksOf(bytes),
    (head) => head.length > 0,
    ([first], all) => (first && isZip(first) ? onlySheetRows(all) : delimitedRows(all, format)),
  );
  for await (const rows of batches) {
    rows.forEach(cleanRow);
    yield rows.filter(hasContent);
  }
}

/** A rule of dashes counts as a line to skip, since that is how a person would count. */
async function* dataRows(
  batches: AsyncIterable<RawRow[]>,
  { skipFirst, skipLast }: FileFormat,
): AsyncGenerator<RawRow[]> {
  let seen = 0;
  async function* afterFirst(): AsyncGenerator<RawRow[]> {
    for await (const rows of batches) {
      yield rows.slice(Math.max(0, skipFirst - seen));
      seen += rows.length;
    }
  }
  for await (const rows of withoutLast(skipLast, afterFirst())) {
    yield rows.filter((row) => !isEmptyRow(row));
  }
  if (seen === 0) throw emptyFile();
}

/** The highest column number that the mapping reads, for the keys that `counts`. */
function lastColumn(format: FileFormat, counts: (key: string) => boolean = () => true): number {
  const numbers = Object.entries(format.columns).map(([key, origin]) =>
    origin.from === "number" && counts(key) ? origin.number : 0,
  );
  return Math.max(0, ...numbers);
}

/** The most common number of cells, among rows that have at least `least`. The smaller wins a tie. */
function usualWidth(rows: readonly RawRow[], least: number): number | undefined {
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width >= least);
  const groups = [...groupBy(widths, (width) => width)];
  return groups.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || a - b)[0]?.[0];
}

function tooFewColumns(head: readonly RawRow[], needed: number): Refusal {
  const found = countOf(usualWidth(head, 0) ?? 0, "column");
  return new Refusal(
    `The file's rows have ${found}, and its mapping reads column ${needed}. Check the separator.`,
  );
}

async function* checkedRows(
  head: readonly RawRow[],
  batches: AsyncIterable<RawRow[]>,
  format: FileFormat,
  table: Table,
): AsyncGenerator<RawRow[]> {
  if (head.length === 0) return;
  const needed = lastColumn(format);
  // A sheet's rows stop at their last value, so they do not show how many columns there are.
  const usual = head[0]!.positioned ? Infinity : usualWidth(head, format.columnCount ?? needed);
  const width = format.columnCount ?? usual;
  if (width === undefined) throw tooFewColumns(head, needed);
  const fewest = lastColumn(format, (key) => table.columns[key]!.required);
  const shape = new RowShape(width, fewest, format.columnCount ? "the mapping's" : "the usual");
  shape.notePadding(head);
  for await (const rows of batches) {
    shape.notePadding(rows);
    for (const row of rows) row.fault ??= shape.faultIn(row, usual) ?? undefined;
    if (rows.length > 0) yield rows;
  }
}

/** The data rows of a delimited file or a sheet that has no header. A misshapen one has a fault. */
export function headerlessRows(
  bytes: AsyncIterable<Uint8Array>,
  format: FileFormat,
  table: Table,
): AsyncGenerator<RawRow[]> {
  return withHead(
    dataRows(allRows(bytes, format), format),
    (head) => head.flat().length >= ROWS_STUDIED,
    (head, all) => checkedRows(head.flat(), all, format, table),
  );
}
