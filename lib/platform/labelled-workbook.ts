// A workbook for people to read: a title, what it covers, and columns in words.

import type { ReadableStream } from "node:stream/web";
import { Readable } from "node:stream";
import { ROWS_PER_SHEET, cellOf, xlsxCell } from "./export-formats";
import type { Cell, ExportRow } from "./export-rows";

export interface LabelledColumn {
  key: string;
  label: string;
  type?: "count" | "money" | "percent" | "day";
}

export interface Labels {
  title: string;
  /** The lines under the title. */
  about: string[];
  columns: readonly LabelledColumn[];
}

const NUMBER_FORMATS = {
  count: undefined,
  money: "$#,##0.00",
  percent: "0.0%",
  day: "mmm d, yyyy",
};

function valueOf(row: ExportRow, { key, type }: LabelledColumn): Cell | Date {
  const cell = xlsxCell(cellOf(row, key), type === "money");
  if (type === "day" && cell) return new Date(String(cell));
  if (typeof cell === "boolean") return cell ? "Yes" : "No";
  return type === "percent" && typeof cell === "number" ? cell / 100 : cell;
}

async function* rowsOf(
  { title, about, columns }: Labels,
  batches: AsyncIterable<ExportRow[]>,
): AsyncGenerator<(Cell | Date)[]> {
  for (const line of [title, ...about]) yield [xlsxCell(line, false)];
  yield [];
  yield columns.map(({ label }) => label);
  for await (const rows of batches) {
    for (const row of rows) yield columns.map((column) => valueOf(row, column));
  }
}

async function* write(
  labels: Labels,
  batches: AsyncIterable<ExportRow[]>,
): AsyncGenerator<Uint8Array> {
  const { writeXlsxStream } = await import("hucre/xlsx");
  const workbook = writeXlsxStream(rowsOf(labels, batches), {
    name: "Sheet 1",
    columns: labels.columns.map(({ label, type }) => ({
      width: Math.max(label.length + 2, type ? 13 : 26),
      numFmt: type && NUMBER_FORMATS[type],
    })),
    freezePane: { rows: labels.about.length + 3 },
    maxRowsPerSheet: ROWS_PER_SHEET,
    repeatHeaders: false,
  });
  yield* workbook as ReadableStream<Uint8Array>;
}

export function labelledWorkbook(labels: Labels, batches: AsyncIterable<ExportRow[]>): Readable {
  return Readable.from(write(labels, batches), { objectMode: false });
}
