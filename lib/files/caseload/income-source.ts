import { incomeTable } from "@/lib/caseload/income-table";
import { OTHER_SOURCE_LABELS } from "@/lib/core/exchanges/source-labels";
import { readRows } from "@/lib/partners/contracts/read-rows";
import type { Source } from "@/lib/partners/contracts/source";
import { loadIncome } from "./load-income";

export const incomeSource: Source = {
  id: "income",
  label: OTHER_SOURCE_LABELS.income,
  description:
    "The income that cases count. Unless the file is full, a person's rows replace that person's income.",
  permission: "caseload.import",
  choices: ["full"],
  undoGroup: "income",
  load: (intake) => loadIncome(intake, readRows(intake, incomeTable)),
};
