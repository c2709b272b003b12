import { OTHER_SOURCE_LABELS } from "@/lib/core/exchanges/source-labels";
import type { Source } from "@/lib/intake/source";
import { loadIncome } from "./import/load-income";
import { readRows } from "./import/read-rows";
import { incomeTable } from "./income-table";

export const incomeSource: Source = {
  id: "income",
  label: OTHER_SOURCE_LABELS.income,
  description: "The income that cases count. A person's rows replace that person's income.",
  permission: "caseload.import",
  load: (intake) => loadIncome(intake, readRows(intake, incomeTable)),
};
