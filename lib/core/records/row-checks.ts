import { UNREADABLE } from "./decode-text";
import { LIMITS } from "./limits";
import { type RawRow, cleanCell, tooManyColumns } from "./raw-row";

// What is checked in each row of a delimited file or a sheet, whether or not it has a header.

/** Signs that a value was lost before the file came. */
const SPOILED: readonly [sign: RegExp, reason: string][] = [
  [/^#(?:N\/A|NAME\?|[A-Z/0]{3,5}!)$/, "holds a spreadsheet error in place of its value"],
  [/^\d(?:\.\d+)?E\+\d\d$/, "is a rounded number with an exponent. Format the column as text"],
  [/\ufffd/, UNREADABLE.reason],
];
const ANY_SPOILED = new RegExp(SPOILED.map(([sign]) => sign.source).join("|"));

export function whySpoiled(cell: string): string | undefined {
  return ANY_SPOILED.test(cell) ? SPOILED.find(([sign]) => sign.test(cell))![1] : undefined;
}

/** Cleans the row's cells in place, and refuses a row that is too wide. */
export function cleanRow(row: RawRow): void {
  row.cells = row.cells.map(cleanCell);
  if (row.cells.findLastIndex(Boolean) >= LIMITS.columns) throw tooManyColumns(row.line);
}

/** A rule under a header, as database tools print it, counts as empty. */
export function isEmptyRow({ cells }: RawRow): boolean {
  return cells.every((cell) => /^[-=]*$/.test(cell));
}

/** Finds the rows that have gained or lost a cell, whose values are then in the wrong columns. */
export class RowShape {
  /** The file writes out the blank cells at the end of a row, so a short row has lost a cell. */
  private padsRows = false;

  constructor(
    private readonly width: number,
    /** A row that stops before its last required column is short in any file. */
    private readonly fewestCells: number,
    /** Where the width comes from, as in "the header's". */
    private readonly whose: string,
  ) {}

  notePadding(rows: readonly RawRow[]): void {
    this.padsRows ||= rows.some(({ cells }) => cells.length >= this.width && cells.at(-1) === "");
  }

  /** `mostCells` is how many cells a row may have when those beyond the width are blank. */
  faultIn({ cells, unfinished, positioned }: RawRow, mostCells = Infinity): string | null {
    const { width, whose } = this;
    if (cells.length > width && (cells.length > mostCells || cells.slice(width).some(Boolean))) {
      return `The row has more cells than ${whose} ${width}. A value may need quotation marks.`;
    }
    if (cells.length >= width || positioned) return null;
    // Some programs leave out every blank cell at the end of a row.
    const isTrimmed = !this.padsRows && !unfinished && cells.at(-1) !== "";
    return isTrimmed && cells.length >= this.fewestCells
      ? null
      : `The row has only ${cells.length} of ${whose} ${width} cells.`;
  }
}
