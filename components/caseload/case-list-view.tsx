import { FolderOpen } from "lucide-react";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { type Option, SelectField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { Pager } from "@/components/ui/pager";
import type { AssignmentChoices } from "@/lib/caseload/assignment";
import { type CaseList, UNASSIGNED } from "@/lib/caseload/list-cases";
import { withQuery } from "@/lib/core/values/urls";
import { CaseTable } from "./case-table";

const SHOW: Option[] = [
  ["", "All cases"],
  ["alerts", "With open alerts"],
  ["active", "Active"],
  ["closed", "Closed"],
];

export function CaseListView({
  list: { cases, filters, next },
  choices,
}: {
  list: CaseList;
  choices: AssignmentChoices | null;
}): ReactNode {
  const pageUrl = (after: string | null): string => withQuery("/cases", { ...filters, after });
  return (
    <>
      <FilterForm>
        <SelectField name="show" label="Show" options={SHOW} defaultValue={filters.show} />
        {choices && (
          <SelectField
            name="worker"
            label="Worker"
            options={[
              ["", "Everyone"],
              [UNASSIGNED, "No active worker"],
              ...choices.workers.map(({ username, name }): Option => [username, name]),
            ]}
            defaultValue={filters.worker}
          />
        )}
      </FilterForm>
      <Card flush>
        {cases.length > 0 ? (
          <CaseTable cases={cases} />
        ) : Object.values(filters).some(Boolean) ? (
          <EmptyState icon={FolderOpen} title="No case fits these filters" />
        ) : (
          <EmptyState icon={FolderOpen} title="No cases yet">
            Cases appear here when an admin imports the caseload, or when you create one.
          </EmptyState>
        )}
      </Card>
      <Pager first={filters.after ? pageUrl(null) : null} next={next && pageUrl(next)} />
    </>
  );
}
