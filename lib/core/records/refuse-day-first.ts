import { Refusal } from "@/lib/core/values/refusal";
import { orderOf } from "./date-order";
import type { Cells, Table } from "./table";

/** Among more dates than this that could be either, one that is day first is only a typo. */
const FEW_DATES = 20;

/**
 * Passes the rows on, and refuses the file at its end if its dates show it to be day first. Setting
 * those rows aside would not do: the ones with a day up to 12 would go in with day and month swapped.
 */
export async function* refuseDayFirst<Row extends { line: number; cells: Cells }>(
  batches: AsyncIterable<Row[]>,
  table: Table,
  hasStatedFormat: (key: string) => boolean = () => false,
): AsyncGenerator<Row[]> {
  const columns = Object.entries(table.columns).filter(
    ([key, { type }]) => type.kind === "date" && !hasStatedFormat(key),
  );
  const seen = { "day-first": 0, "month-first": 0, either: 0 };
  let example: string | undefined;
  for await (const rows of batches) {
    for (const { line, cells } of rows) {
      for (const [key, { label }] of columns) {
        const order = orderOf(cells[key] ?? "");
        if (order) seen[order]++;
        if (order === "day-first") example ??= `${label} on line ${line}`;
      }
    }
    yield rows;
  }
  const isTypo = seen["day-first"] === 1 && seen.either > FEW_DATES;
  if (seen.either === 0 || seen["day-first"] <= seen["month-first"] || isTypo) return;
  throw new Refusal(
    `The file's dates seem to have the day first, as ${example} does, so others would be misread. ` +
      "Write them year-month-day, or choose their format in a mapping.",
  );
}
