import { Refusal } from "@/lib/core/values/refusal";
import { HEADER_SEARCH_ROWS, type Header, findHeader, isComplete, likeliest } from "./header";
import { LIMITS } from "./limits";
import { lineTooLong } from "./lines";
import { type RawRow, tooManyColumns } from "./raw-row";
import type { Table } from "./table";
import { XlsxPackage, type XmlVisitor, damagedWorkbook } from "./xlsx-package";
import { CellText, type Workbook, plainNumber, readWorkbook } from "./xlsx-workbook";

/** Stands for a formula that was saved without its result. */
const NO_RESULT = "#N/A";

export function isZip(start: Buffer): boolean {
  return start.toString("latin1", 0, 4) === "PK\x03\x04";
}

/** "AB12" is in column 27, counted from 0. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{1,3}/.exec(reference)?.[0];
  if (!letters) throw damagedWorkbook();
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

class SheetVisitor implements XmlVisitor {
  /** The rows seen and not yet taken. */
  readonly rows: RawRow[] = [];
  private readonly content = new CellText();
  private row: RawRow = { line: 0, cells: [] };
  private rowLength = 0;
  private cell = { column: -1, type: "n", style: 0, hasFormula: false };

  constructor(private readonly workbook: Workbook) {}

  open(name: string, { r, t = "n", s = "0" }: Record<string, string | undefined>): void {
    if (name === "row") {
      const line = r === undefined ? this.row.line + 1 : Number(r);
      if (!Number.isInteger(line) || line <= this.row.line) throw damagedWorkbook();
      this.row = { line, cells: [], positioned: true };
      this.rowLength = 0;
      this.cell.column = -1;
    } else if (name === "c") {
      const column = r === undefined ? this.cell.column + 1 : columnOf(r);
      this.cell = { column, type: t, style: Number(s), hasFormula: false };
    } else if (name === "f") {
      this.cell.hasFormula = true;
    }
    this.content.open(name);
  }

  text(text: string): void {
    this.count(text);
    this.content.text(text);
  }

  close(name: string): void {
    this.content.close(name);
    if (name === "c") this.place(this.cellText(this.content.take()));
    if (name === "row" && this.row.cells.length > 0) this.rows.push(this.row);
  }

  private count(text: string): void {
    this.rowLength += text.length;
    if (this.rowLength > LIMITS.lineLength) throw lineTooLong(this.row.line);
  }

  private cellText(value: string): string {
    const { type, style, hasFormula } = this.cell;
    if (value === "") return hasFormula && type !== "str" ? NO_RESULT : "";
    if (type === "b") return value === "1" || value === "true" ? "TRUE" : "FALSE";
    if (type === "n") {
      if (!Number.isFinite(Number(value))) return value;
      return (this.workbook.formats[style] ?? plainNumber)(Number(value));
    }
    if (type !== "s") return value;
    const shared = this.workbook.strings[Number(value)];
    if (shared === undefined) throw damagedWorkbook();
    this.count(shared);
    return shared;
  }

  private place(text: string): void {
    if (text === "") return;
    const { cells, line } = this.row;
    if (this.cell.column >= LIMITS.columns) throw tooManyColumns(line);
    while (cells.length < this.cell.column) cells.push("");
    cells[this.cell.column] = text;
  }
}

async function* sheetRows(
  file: XlsxPackage,
  workbook: Workbook,
  sheet: string,
): AsyncGenerator<RawRow[]> {
  const visitor = new SheetVisitor(workbook);
  yield* file.visit(sheet, visitor, () => visitor.rows.splice(0));
}

async function firstRows(batches: AsyncIterable<RawRow[]>): Promise<RawRow[]> {
  const rows: RawRow[] = [];
  for await (const batch of batches) {
    rows.push(...batch);
    if (rows.length >= HEADER_SEARCH_ROWS) break;
  }
  return rows;
}

/** The rows of the one sheet that holds the table. Covers, notes and hidden sheets are passed over. */
export async function* xlsxRows(
  blocks: AsyncIterable<Buffer>,
  table: Table,
): AsyncGenerator<RawRow[]> {
  const file = await XlsxPackage.open(blocks);
  const workbook = await readWorkbook(file);
  const sheets: { path: string; header: Header; hasRows: boolean }[] = [];
  for (const path of workbook.sheets) {
    const rows = await firstRows(sheetRows(file, workbook, path));
    if (rows.length === 0) continue;
    const header = findHeader(rows, table);
    sheets.push({ path, header, hasRows: rows.at(-1)!.line > header.line });
  }
  if (sheets.length === 0) return;

  // A sheet that explains the columns has their names down its side, and so matches only one.
  const leastKnown = sheets.some(({ header }) => isComplete(header) && header.known > 1) ? 2 : 1;
  const tables = sheets.filter(
    ({ header, hasRows }) => hasRows && isComplete(header) && header.known >= leastKnown,
  );
  if (tables.length > 1) {
    throw new Refusal(
      `The workbook has ${tables.length} sheets of ${table.name} records. Send one at a time.`,
    );
  }
  const { path } = tables[0] ?? likeliest(sheets, ({ header }) => header);
  yield* sheetRows(file, workbook, path);
}

/** The rows of a workbook's one visible sheet. With no header, nothing can tell two sheets apart. */
export async function* onlySheetRows(blocks: AsyncIterable<Buffer>): AsyncGenerator<RawRow[]> {
  const file = await XlsxPackage.open(blocks);
  const workbook = await readWorkbook(file);
  const filled: string[] = [];
  for (const path of workbook.sheets) {
    if ((await firstRows(sheetRows(file, workbook, path))).length > 0) filled.push(path);
  }
  if (filled.length > 1) {
    throw new Refusal(
      `The workbook has ${filled.length} sheets with rows. With no header row, it must have only one.`,
    );
  }
  if (filled[0]) yield* sheetRows(file, workbook, filled[0]);
}
