import { withHead } from "./blocks";
import { CsvRecords, MOST_LINES_IN_ROW } from "./csv-records";
import { decodeText } from "./decode-text";
import { HEADER_SEARCH_ROWS, findHeader, likeliest } from "./header";
import { type SplitLine, splitLines } from "./lines";
import type { RawRow } from "./raw-row";
import type { Table } from "./table";

export const DELIMITERS = [",", ";", "\t", "|"];

/** The separator, if the line is a `sep=` line. */
export function statedDelimiter(line: SplitLine | undefined): string | undefined {
  return /^"?sep=([^\w"])/i.exec(line?.text ?? "")?.[1];
}

/** The separator that a `sep=` line states, or else the one under which a header shows best. */
function recordsFor(head: readonly SplitLine[], table: Table): CsvRecords {
  const stated = statedDelimiter(head[0]);
  const trials = (stated ? [stated, ...DELIMITERS] : DELIMITERS)
    .map((delimiter) => {
      const header = findHeader(new CsvRecords(delimiter).read(head).rows, table);
      return { delimiter, header };
    })
    .sort((a, b) => b.header.known - a.header.known);
  const { delimiter, header } = likeliest(trials, (trial) => trial.header);
  return new CsvRecords(delimiter, header.names.length);
}

export async function* rowsOf(
  batches: AsyncIterable<SplitLine[]>,
  records: CsvRecords,
): AsyncGenerator<RawRow[]> {
  let pending: SplitLine[] = [];
  for await (const batch of batches) {
    pending = pending.concat(batch);
    const { rows, taken } = records.read(pending, pending.length - MOST_LINES_IN_ROW);
    pending = pending.slice(taken);
    yield rows;
  }
  yield records.read(pending).rows;
}

/** The rows of a delimited text file. */
export function csvRows(blocks: AsyncIterable<Buffer>, table: Table): AsyncGenerator<RawRow[]> {
  return withHead(
    splitLines(decodeText(blocks, "windows-1252")),
    (head) => head.flat().length >= HEADER_SEARCH_ROWS,
    (head, all) => rowsOf(all, recordsFor(head.flat().slice(0, HEADER_SEARCH_ROWS), table)),
  );
}
