import { OTHER_SOURCE_LABELS } from "@/lib/core/exchanges/source-labels";
import type { Source } from "@/lib/intake/source";
import { caseloadTable } from "./caseload-table";
import { loadCaseload } from "./import/load-caseload";
import { readRows } from "./import/read-rows";

export const caseloadSource: Source = {
  id: "caseload",
  label: OTHER_SOURCE_LABELS.caseload,
  description: "Cases, people and programs from the eligibility system: one row for each person.",
  permission: "caseload.import",
  load: (intake) => loadCaseload(intake, readRows(intake, caseloadTable)),
};
