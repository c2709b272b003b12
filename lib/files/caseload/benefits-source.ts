import { benefitsTable } from "@/lib/caseload/benefits-table";
import { OTHER_SOURCE_LABELS } from "@/lib/core/exchanges/source-labels";
import { readRows } from "@/lib/partners/contracts/read-rows";
import type { Source } from "@/lib/partners/contracts/source";
import { loadBenefits } from "./load-benefits";

export const benefitsSource: Source = {
  id: "benefits",
  label: OTHER_SOURCE_LABELS.benefits,
  description:
    "What each case gets, and its SNAP budget. A row replaces that program's row with the same start, and ends an earlier open one.",
  permission: "caseload.import",
  choices: [],
  undoGroup: "benefits",
  load: (intake) => loadBenefits(intake, readRows(intake, benefitsTable)),
};
