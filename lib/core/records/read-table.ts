import { maskSsns } from "@/lib/core/values/ssn";
import { blocksOf, withHead } from "./blocks";
import { csvRows } from "./csv-rows";
import {
  HEADER_SEARCH_ROWS,
  type Header,
  asHeader,
  cellKeys,
  findHeader,
  isComplete,
} from "./header";
import { emptyFile } from "./lines";
import type { RawRow } from "./raw-row";
import { refuseDayFirst } from "./refuse-day-first";
import { RowShape, cleanRow, isEmptyRow, whySpoiled } from "./row-checks";
import type { Cells, Table } from "./table";
import type { FieldProblem } from "./value-type";
import { isZip, xlsxRows } from "./xlsx-rows";

export interface TableRow {
  /** The line of the file, or the row of the sheet, on which the row starts. */
  line: number;
  cells: Cells;
  /** Set when the cells cannot be trusted, whatever they hold. */
  problem?: FieldProblem;
}

/** Gives the rows of a file under a table's own keys: `readTable`, or a reader made from a mapping. */
export type TableReader = (
  bytes: AsyncIterable<Uint8Array>,
  table: Table,
) => AsyncIterable<TableRow[]>;

function isSsn(cell: string): boolean {
  return maskSsns(cell).startsWith("•");
}

/** Gives the rows under one header their meaning. */
class RowReader {
  private readonly keys: (string | undefined)[];
  private readonly shape: RowShape;
  /** Where rows have an SSN or the like, so that one without a digit there may be a header. */
  private readonly telltale: number;

  constructor(
    private readonly header: Header,
    private readonly table: Table,
  ) {
    this.keys = cellKeys(header, table);
    const isRequired = (key?: string): boolean => key !== undefined && table.columns[key]!.required;
    const fewestCells = header.keys.findLastIndex(isRequired) + 1;
    this.shape = new RowShape(this.keys.length, fewestCells, "the header's");
    this.telltale = Math.max(0, header.keys.findIndex(isRequired));
  }

  /** The reader for what follows, if the row is another header, as in files joined together. */
  after(row: RawRow): RowReader | null {
    if (/\d/.test(row.cells[this.telltale] ?? "")) return null;
    const header = asHeader(row, this.table);
    const isHeader = isComplete(header) && header.known >= Math.min(this.header.known, 2);
    return isHeader ? new RowReader(header, this.table) : null;
  }

  notePadding(rows: readonly RawRow[]): void {
    this.shape.notePadding(rows.filter(({ line }) => line > this.header.line));
  }

  /** Null for a title, and for the header itself. */
  read(row: RawRow): TableRow | null {
    const isAbove = row.line <= this.header.line;
    if (isAbove && !(row.cells.length >= this.keys.length && row.cells.some(isSsn))) return null;
    const cells: Cells = {};
    this.keys.forEach((key, at) => {
      if (key !== undefined) cells[key] = row.cells[at] ?? "";
    });
    const fault = isAbove ? "The row is above the header." : (row.fault ?? this.shape.faultIn(row));
    const problem = fault ? { field: "record", message: fault } : this.spoiledCell(row);
    return problem ? { line: row.line, cells, problem } : { line: row.line, cells };
  }

  private spoiledCell({ cells }: RawRow): FieldProblem | undefined {
    const { keys } = this.header;
    const at = keys.findIndex((key, at) => key && whySpoiled(cells[at] ?? ""));
    const key = keys[at];
    if (key === undefined) return undefined;
    const reason = whySpoiled(cells[at]!);
    return { field: key, message: `${this.table.columns[key]!.label} ${reason}.` };
  }
}

async function* filledRows(batches: AsyncIterable<RawRow[]>): AsyncGenerator<RawRow[]> {
  for await (const batch of batches) {
    batch.forEach(cleanRow);
    const rows = batch.filter((row) => !isEmptyRow(row));
    if (rows.length > 0) yield rows;
  }
}

async function* tableRows(
  head: readonly RawRow[],
  batches: AsyncIterable<RawRow[]>,
  table: Table,
): AsyncGenerator<TableRow[]> {
  if (head.length === 0) throw emptyFile();
  let reader = new RowReader(findHeader(head, table), table);
  reader.notePadding(head);
  for await (const batch of batches) {
    reader.notePadding(batch);
    const rows: TableRow[] = [];
    for (const raw of batch) {
      const next = reader.after(raw);
      if (next) {
        reader = next;
        reader.notePadding(batch);
      }
      const row = reader.read(raw);
      if (row) rows.push(row);
    }
    if (rows.length > 0) yield rows;
  }
}

/**
 * The rows of a CSV, TSV or XLSX file, in batches. A refusal can come after some batches, so keep
 * nothing until the last one.
 */
export function readTable(
  bytes: AsyncIterable<Uint8Array>,
  table: Table,
): AsyncGenerator<TableRow[]> {
  const rawRows = withHead(
    blocksOf(bytes),
    (head) => head.length > 0,
    ([first], all) => (first && isZip(first) ? xlsxRows(all, table) : csvRows(all, table)),
  );
  return withHead(
    filledRows(rawRows),
    (head) => head.flat().length >= HEADER_SEARCH_ROWS,
    (head, all) => refuseDayFirst(tableRows(head.flat(), all, table), table),
  );
}
