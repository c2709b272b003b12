import { type ColumnType, day, oneOf, text } from "@/lib/core/records/column-types";
import { personColumns } from "@/lib/core/records/person-columns";
import { type Row, Table, optional, required } from "@/lib/core/records/table";
import { Invalid } from "@/lib/core/records/value-type";
import { type Month, formatMonth, makeMonth, monthOf } from "@/lib/core/values/day";
import { personOf, tableExchange } from "../table-exchange";

const RESULTS = {
  accepted: ["accreted", "approved"],
  refused: ["rejected", "denied"],
  ended: ["deleted", "terminated"],
};

export type BuyInResult = keyof typeof RESULTS;

/** A spreadsheet turns a month into its first day, so a whole date passes too. */
const month: ColumnType<Month> = {
  ...day,
  parse(cell, context) {
    const [, year, number] = /^(\d{4})-?(\d{2})$/.exec(cell) ?? [];
    const date = year ? makeMonth(Number(year), Number(number)) : day.parse(cell, context);
    return typeof date === "string" ? monthOf(date) : new Invalid("is not a month such as 2026-11");
  },
};

export const buyInTable = new Table({
  name: "Buy-in result",
  columns: {
    ...personColumns,
    result: required("Result", oneOf<BuyInResult>(RESULTS)),
    effective_month: optional("Effective month", month),
    processed: optional("Processed by CMS", day),
    code: optional("CMS transaction code", text(5)),
    reason: optional("Reason", text()),
  },
});

export type BuyInRow = Row<typeof buyInTable.columns>;

/** It leaves out the reason, which is free text. */
export function describeResult({ result, effective_month: month }: BuyInRow): string {
  if (result === "refused") return "CMS refused the buy-in request";
  if (result === "ended") return `Buy-in ended${month ? ` in ${formatMonth(month)}` : ""}`;
  return `The state pays the Part B premium${month ? ` from ${formatMonth(month)}` : ""}`;
}

export const buyIn = tableExchange(
  { id: "buy-in", label: "Buy-in", description: "Results of Medicare buy-in requests, from CMS" },
  buyInTable,
  (row) => ({
    ...personOf(row),
    asOf: row.processed,
    facts: [{ type: "message", text: describeResult(row) }],
  }),
);
