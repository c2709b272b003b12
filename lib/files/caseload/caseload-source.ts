import { caseloadTable } from "@/lib/caseload/caseload-table";
import { OTHER_SOURCE_LABELS } from "@/lib/core/exchanges/source-labels";
import { readRows } from "@/lib/partners/contracts/read-rows";
import type { Source } from "@/lib/partners/contracts/source";
import { loadCaseload } from "./load-caseload";

export const caseloadSource: Source = {
  id: "caseload",
  label: OTHER_SOURCE_LABELS.caseload,
  description:
    "Cases, people and programs from the eligibility system: one row for each person, program or spell.",
  permission: "caseload.import",
  choices: ["full", "programs"],
  undoGroup: "caseload",
  load: (intake) => loadCaseload(intake, readRows(intake, caseloadTable)),
};
