import { CsvError, parse } from "csv-parse/sync";
import type { SplitLine } from "./lines";
import type { RawRow } from "./raw-row";

/** How many lines one row may take, through line breaks in its quoted cells. */
export const MOST_LINES_IN_ROW = 50;

const BROKEN_QUOTES = "The row has a quotation mark that is not closed, or is out of place.";

/** Turns the lines of a delimited file into rows. A broken quote costs only the line it is on. */
export class CsvRecords {
  private readonly opensQuote: RegExp;
  private readonly quotedFormula: RegExp;

  /** `width` is the number of columns, when that is known. */
  constructor(
    private readonly delimiter: string,
    private readonly width = Infinity,
  ) {
    const mark = delimiter.replace(/[\\\]^]/, "\\$&");
    this.opensQuote = new RegExp(`(?:^|[${mark}]) *"`);
    this.quotedFormula = new RegExp(`(?<=^|[${mark}])=(?="[^"]*"(?:[${mark}]|$))`, "g");
  }

  /** Reads the rows that start in the first `count` lines, and says how many lines they took. */
  read(lines: readonly SplitLine[], count = lines.length): { rows: RawRow[]; taken: number } {
    const rows: RawRow[] = [];
    const quoted: { row: RawRow; text: string }[] = [];
    let at = 0;
    while (at < count) {
      const { line, text, unfinished } = lines[at]!;
      const row: RawRow = { line, cells: [], unfinished };
      rows.push(row);
      if (!text.includes('"') || !this.opensQuote.test(text)) {
        row.cells = text.split(this.delimiter);
        at++;
        continue;
      }
      const span = this.linesOfRow(lines, at);
      quoted.push({ row, text: span.join("\n").replace(this.quotedFormula, "") });
      at += span.length;
    }
    // One call for the whole batch is several times faster than one for each row.
    const together = this.parse(quoted.map(({ text }) => text).join("\n"));
    quoted.forEach(({ row, text }, index) => {
      if (together?.length === quoted.length) row.cells = together[index]!;
      else Object.assign(row, this.parseAlone(text));
    });
    return { rows, taken: at };
  }

  /** The line at `first`, with those that go on with a quoted cell of it. */
  private linesOfRow(lines: readonly SplitLine[], first: number): string[] {
    const hasOddQuotes = ({ text }: SplitLine): boolean => text.split('"').length % 2 === 0;
    const alone = [lines[first]!.text];
    if (!hasOddQuotes(lines[first]!)) return alone;
    const following = lines.slice(first + 1, first + MOST_LINES_IN_ROW);
    const rest = following.slice(0, following.findIndex(hasOddQuotes) + 1);
    const span = [...alone, ...rest.map(({ text }) => text)];
    // Two stray quotes can pair up. The rows between them give that away by being whole rows.
    const wholeRows = span.filter((text) => text.split(this.delimiter).length >= this.width);
    if (rest.length === 0 || wholeRows.length > 1) return alone;
    const joined = span.join("\n").replace(this.quotedFormula, "");
    return this.parse(joined)?.length === 1 ? span : alone;
  }

  private parseAlone(text: string): Pick<RawRow, "cells" | "fault"> {
    const strict = this.parse(text)?.[0];
    if (strict) return { cells: strict };
    // A quote inside an unquoted cell, as in 5" PIPE CO, is only text.
    const relaxed = this.parse(text, true)?.[0];
    if (relaxed?.every((cell) => !cell.startsWith('"'))) return { cells: relaxed };
    return { cells: text.split(this.delimiter), fault: BROKEN_QUOTES };
  }

  private parse(text: string, relaxQuotes = false): string[][] | null {
    try {
      return parse(text.replaceAll("\0", ""), {
        delimiter: this.delimiter,
        record_delimiter: "\n",
        relax_column_count: true,
        relax_quotes: relaxQuotes,
        trim: true,
      });
    } catch (error) {
      if (error instanceof CsvError) return null;
      throw error;
    }
  }
}
