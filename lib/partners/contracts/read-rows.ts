import type { Columns, Row, Table } from "@/lib/core/records/table";
import { yearOf } from "@/lib/core/values/day";
import type { BadRow, ImportContext } from "./source";

/** A row from any origin. Where it has problems, the values that could not be read are null. */
export interface ReadRow<T> extends BadRow {
  values: T;
}

export interface RowBatch<T> {
  /** The columns that the origin lacks. Their nulls are not blanks, and clear nothing. */
  absent: readonly string[];
  rows: ReadRow<T>[];
}

export async function* readRows<C extends Columns>(
  intake: ImportContext,
  table: Table<C>,
): AsyncGenerator<RowBatch<Row<C>>> {
  const context = { thisYear: yearOf(intake.today) };
  const keys = Object.keys(table.columns);
  for await (const batch of intake.readTable(intake.bytes, table)) {
    const rows = batch.map(({ line, cells, problem }) => {
      const { values, problems } = table.read(cells, context);
      const content = JSON.stringify(cells);
      return { line, values, content, problems: problem ? [problem] : problems };
    });
    const absent = keys.filter((key) => batch.some(({ cells }) => cells[key] === undefined));
    yield { absent, rows };
  }
}
