import { PassThrough, Readable } from "node:stream";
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

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. A number is none. */
function csvCell(cell: Cell | undefined): string {
  const text = String(cell ?? "");
  return typeof cell === "string" && !/^-[\d.]+$/.test(text) && /^\s*[=+\-@＝＋－＠]/.test(text)
    ? `'${text}`
    : text;
}

async function* csv({ columns }: Table, batches: Batches): AsyncGenerator<string> {
  yield stringify([[...columns]]);
  for await (const rows of batches) {
    yield stringify(rows.map((row) => columns.map((name) => csvCell(row[name]))));
  }
}

const ROWS_PER_SHEET = 1_000_000;

async function writeWorkbook(table: Table, batches: Batches, stream: PassThrough): Promise<void> {
  const { default: excel } = await import("exceljs");
  const workbook = new excel.stream.xlsx.WorkbookWriter({ stream, useStyles: true });
  const isMoney = (name: string): boolean => table.moneyColumns.includes(name);
  let written = 0;
  const addSheet = (): ReturnType<typeof workbook.addWorksheet> => {
    const name = `Sheet ${written / ROWS_PER_SHEET + 1}`;
    const added = workbook.addWorksheet(name, { views: [{ state: "frozen", ySplit: 1 }] });
    added.columns = table.columns.map((header) => {
      return { header, width: 18, style: isMoney(header) ? { numFmt: "#,##0.00" } : {} };
    });
    return added;
  };

  let sheet = addSheet();
  for await (const rows of batches) {
    for (const row of rows) {
      if (written > 0 && written % ROWS_PER_SHEET === 0) {
        sheet.commit();
        sheet = addSheet();
      }
      const cells = table.columns.map((name) =>
        isMoney(name) && row[name] !== null ? Number(row[name]) : row[name],
      );
      sheet.addRow(cells).commit();
      written++;
    }
  }
  await workbook.commit();
}

function xlsx(table: Table, batches: Batches): Readable {
  const stream = new PassThrough();
  writeWorkbook(table, batches, stream).catch((error: Error) => stream.destroy(error));
  return stream;
}

const WRITERS = { json, csv, xlsx };

export type Format = keyof typeof WRITERS;

export const FORMATS = Object.keys(WRITERS) as Format[];

export function formatted(format: Format, table: Table, batches: Batches): Readable {
  return Readable.from(WRITERS[format](table, batches), { objectMode: false });
}
