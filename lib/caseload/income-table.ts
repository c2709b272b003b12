import { type ColumnType, day, money, oneOf, text } from "@/lib/core/records/column-types";
import { type Row, Table, optional, required } from "@/lib/core/records/table";
import { type FieldProblem, Invalid } from "@/lib/core/records/value-type";
import { type IncomeType, byIncomeType } from "@/lib/core/rules/income-types";
import type { Cents } from "@/lib/core/values/money";
import { personIdColumn, secretNumber } from "./identifiers";

const incomeType = oneOf<IncomeType>(byIncomeType("otherNames"));

export const amount: ColumnType<Cents> = {
  ...money,
  parse(cell, context) {
    const cents = money.parse(cell, context);
    return cents instanceof Invalid || cents >= 0 ? cents : new Invalid("is less than zero");
  },
};

export const incomeColumns = {
  type: required("Type", incomeType, ["income type"]),
  payer: optional("Payer", text(), ["employer", "payer name"]),
  payer_id: optional("Payer id", secretNumber(40), ["ein"]),
  monthly_amount: required("Monthly amount", amount),
  start: required("Start", day, ["start date", "begin date"]),
  end: optional("End", day, ["end date"]),
};

export const incomeTable = new Table({
  name: "Budgeted income",
  columns: { person_id: personIdColumn, ...incomeColumns },
});

export type IncomeRow = Row<typeof incomeTable.columns>;

export function incomeProblems(row: Row<typeof incomeColumns>): FieldProblem[] {
  const backwards = row.start && row.end && row.end < row.start;
  return backwards ? [{ field: "end", message: "End is before start." }] : [];
}
