import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { stringify } from "csv-stringify/sync";
import type { Cell, ExportRow } from "./export-rows";

interface Table {
  columns: readonly string[];
  moneyColumns: readonly string[];
}

type Batches = AsyncIterable<ExportRow[]>;

async function* json({ columns }: Table, batches: Batches): AsyncGenerator<string> {
  let separator = "\n";
  yield "[";
  for await (const rows of batches) {
    if (rows.length === 0) continue;
    yield separator + rows.map((row) => JSON.stringify(row, [...columns])).join(",\n");
    separator = ",\n";
  }
  yield "\n]\n";
}

export function cellOf(row: ExportRow, name: string): Cell {
  const value = row[name] ?? null;
  return Array.isArray(value) ? value.join(", ") : value;
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. A number is none. */
function csvCell(cell: Cell): string {
  const text = String(cell ?? "");
  return typeof cell === "string" && !/^-[\d.]+$/.test(text) && /^\s*[=+\-@＝＋－＠]/.test(text)
    ? `'${text}`
    : text;
}

async function* csv({ columns }: Table, batches: Batches): AsyncGenerator<string> {
  yield stringify([[...columns]]);
  for await (const rows of batches) {
    yield stringify(rows.map((row) => columns.map((name) => csvCell(cellOf(row, name)))));
  }
}

export const ROWS_PER_SHEET = 1_000_000;

export function xlsxCell(cell: Cell, isMoney: boolean): Cell {
  if (cell === null) return null;
  if (isMoney) return Number(cell);
  // XML forbids these two characters. The writer escapes control characters, but not these.
  return typeof cell === "string" ? cell.replace(/[\uFFFE\uFFFF]/g, "\uFFFD") : cell;
}

async function* xlsxRows(
  { columns, moneyColumns }: Table,
  batches: Batches,
): AsyncGenerator<Cell[]> {
  for await (const rows of batches) {
    for (const row of rows) {
      yield columns.map((name) => xlsxCell(cellOf(row, name), moneyColumns.includes(name)));
    }
  }
}

async function* xlsx(table: Table, batches: Batches): AsyncGenerator<Uint8Array> {
  const { writeXlsxStream } = await import("hucre/xlsx");
  const workbook = writeXlsxStream(xlsxRows(table, batches), {
    name: "Sheet 1",
    columns: table.columns.map((header) => ({
      header,
      width: 18,
      numFmt: table.moneyColumns.includes(header) ? "#,##0.00" : undefined,
    })),
    freezePane: { rows: 1 },
    // The limit counts the header, which every sheet repeats.
    maxRowsPerSheet: ROWS_PER_SHEET + 1,
  });
  yield* workbook as ReadableStream<Uint8Array>;
}

const WRITERS = { json, csv, xlsx };

export type Format = keyof typeof WRITERS;

export const FORMATS = Object.keys(WRITERS) as Format[];

export function formatted(format: Format, table: Table, batches: Batches): Readable {
  return Readable.from(WRITERS[format](table, batches), { objectMode: false });
}
