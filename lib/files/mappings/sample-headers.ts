import { Readable } from "node:stream";
import { CsvRecords } from "@/lib/core/records/csv-records";
import { DELIMITERS } from "@/lib/core/records/csv-rows";
import { decodeText } from "@/lib/core/records/decode-text";
import { HEADER_SEARCH_ROWS } from "@/lib/core/records/header";
import { splitLines } from "@/lib/core/records/lines";
import { type RawRow, cleanCell } from "@/lib/core/records/raw-row";
import type { Table } from "@/lib/core/records/table";
import { isZip, xlsxRows } from "@/lib/core/records/xlsx-rows";
import { distinct } from "@/lib/core/values/collections";
import { maskSsns } from "@/lib/core/values/ssn";

/** The first items of a stream, of which no more is read than they need. */
export async function firstOf<T>(count: number, batches: AsyncIterable<T[]>): Promise<T[]> {
  let items: T[] = [];
  for await (const batch of batches) {
    items = items.concat(batch);
    if (items.length >= count) break;
  }
  return items.slice(0, count);
}

async function candidateRows(sample: Buffer, table: Table): Promise<RawRow[]> {
  const blocks = Readable.from([sample]);
  if (isZip(sample)) return firstOf(HEADER_SEARCH_ROWS, xlsxRows(blocks, table));
  const text = decodeText(blocks, "windows-1252");
  const lines = await firstOf(HEADER_SEARCH_ROWS, splitLines(text));
  return DELIMITERS.flatMap((delimiter) => new CsvRecords(delimiter).read(lines).rows);
}

/** Rows of data have numbers, dates and SSNs. */
function isName(cell: string): boolean {
  return !/^[\d\s\p{P}$]+$/u.test(cell) && !/\d{7}/.test(cell) && maskSsns(cell) === cell;
}

/** The widest row that holds nothing but names. Empty when the sample has no header row. */
export async function sampleHeaders(sample: Buffer, table: Table): Promise<string[]> {
  const rows = (await candidateRows(sample, table))
    .map(({ cells }) => cells.map(cleanCell).filter((cell) => /[\p{L}\p{N}]/u.test(cell)))
    .filter((cells) => cells.length > 1 && cells.every(isName));
  return distinct(rows.toSorted((a, b) => b.length - a.length)[0] ?? []);
}
