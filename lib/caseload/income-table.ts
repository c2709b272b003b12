import { type ColumnType, day, money, oneOf, text } from "@/lib/core/records/column-types";
import { type Row, Table, optional, required } from "@/lib/core/records/table";
import { type FieldProblem, Invalid } from "@/lib/core/records/value-type";
import type { IncomeType } from "@/lib/core/rules/client";
import type { Cents } from "@/lib/core/values/money";
import { personIdColumn, secretNumber } from "./identifiers";

const incomeType = oneOf<IncomeType>({
  wages: ["wage", "salary", "earnings", "employment"],
  "self-employment": ["self employed"],
  rsdi: ["social security", "oasdi", "ssdi", "title ii"],
  ssi: ["supplemental security income", "title xvi"],
  ui: ["unemployment", "unemployment insurance", "uib"],
  di: ["state disability", "disability insurance", "sdi"],
  veterans: ["veterans benefits", "va"],
  "federal-pay": [],
  "workers-comp": ["workers compensation"],
  interest: [],
  other: ["other income"],
});

const amount: ColumnType<Cents> = {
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
