import type { personColumns } from "@/lib/core/records/person-columns";
import { readTable } from "@/lib/core/records/read-table";
import type { Cells, Columns, Row, Table } from "@/lib/core/records/table";
import type { FieldProblem } from "@/lib/core/records/value-type";
import type { Day, Period } from "@/lib/core/values/day";
import { type About, type Exchange, type ReadRecord, type Reading, toRecord } from "./exchange";

/** An exchange that comes as CSV, TSV or XLSX. A record is stored as its cells, in JSON. */
export function tableExchange<C extends Columns>(
  about: About,
  table: Table<C>,
  interpret: (row: Row<C>) => Reading | FieldProblem[],
): Exchange {
  return {
    ...about,
    table,
    codeTables: Object.values(table.columns).flatMap(({ type }) => type.table ?? []),
    async *read(bytes, { thisYear, readTable: readRows = readTable }) {
      for await (const rows of readRows(bytes, table)) {
        yield rows.map(({ line, cells, problem }): ReadRecord => {
          const content = JSON.stringify(cells);
          if (problem) return { line, content, problems: [problem] };
          const { values, problems } = table.read(cells, { thisYear });
          return toRecord(line, content, problems.length > 0 ? problems : interpret(values));
        });
      }
    },
    readAgain(content, { thisYear }) {
      const reading = interpret(storedRow(table, content, thisYear));
      return Array.isArray(reading) ? null : reading;
    },
    describe: (content, thisYear) => table.describe(JSON.parse(content) as Cells, { thisYear }),
  };
}

/** Whom a row with the usual columns is about. */
export function personOf(
  row: Row<typeof personColumns> & { dob?: Day | null },
): Omit<Reading, "facts"> {
  return { ssn: row.ssn, lastName: row.last_name, firstName: row.first_name, dob: row.dob };
}

/** The problem with a row whose `end` comes before its `start`. Null when it has none. */
export function backwardsPeriod({ start, end }: Period): FieldProblem[] | null {
  const backwards = start !== null && end !== null && end < start;
  return backwards ? [{ field: "end", message: "The end comes before the start." }] : null;
}

export function storedRow<C extends Columns>(
  table: Table<C>,
  content: string,
  thisYear: number,
): Row<C> {
  return table.read(JSON.parse(content) as Cells, { thisYear }).values;
}
