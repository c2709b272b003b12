import type { Exchange } from "@/lib/core/exchanges/exchange";
import type { KnownRecord } from "@/lib/core/rules/facts";
import { collect, streamOf } from "./byte-streams";
import { RECEIVED } from "./situations";

/** A table's rows, under a header of the columns after the SSN. */
export function readRows(exchange: Exchange, header: string, rows: readonly string[]) {
  const text = [`ssn,${header}`, ...rows.map((row) => `900100001,${row}`), ""].join("\n");
  return collect(exchange.read(streamOf(text), { thisYear: 2026, onLabel() {} }));
}

/** One person's records from files in order of import. The last file is the news. */
export async function recordsOf(exchange: Exchange, header: string, ...files: string[][]) {
  const read = await Promise.all(files.map((rows) => readRows(exchange, header, rows)));
  return read.flatMap((records, fileId) =>
    records.map((record): KnownRecord => {
      if ("problems" in record) throw new Error(record.problems[0]?.message);
      const { asOf, facts } = record.reading;
      const ref = { personId: 1, fileId, line: record.line };
      return { ref, asOf: asOf ?? RECEIVED, isNews: fileId === files.length - 1, facts };
    }),
  );
}
