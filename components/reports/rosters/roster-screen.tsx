import type { ReactNode } from "react";
import { PaperHeading } from "@/components/caseload/paper-heading";
import { TaxLabel } from "@/components/casework/tax-data/tax-label";
import { Card } from "@/components/ui/card";
import { Downloads } from "@/components/ui/downloads";
import { EmptyState } from "@/components/ui/empty-state";
import { SelectField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { Pager } from "@/components/ui/pager";
import { PrintButton } from "@/components/ui/print-button";
import { formatMonth } from "@/lib/core/values/day";
import { withQuery } from "@/lib/core/values/urls";
import type { RosterView } from "@/lib/reports/rosters/build-roster";
import { rosterExportName } from "@/lib/reports/rosters/match-rosters";
import { ListTabs } from "./list-tabs";
import { RosterGroupCard } from "./roster-group";

function Filters({ roster, sheet, months, month, workers, worker }: RosterView): ReactNode {
  return (
    <FilterForm key={roster.source}>
      {roster.sheets.length > 1 && (
        <SelectField
          name="sheet"
          label="Roster"
          defaultValue={sheet.id}
          options={roster.sheets.map(({ id, label }) => [id, label])}
        />
      )}
      <SelectField
        name="month"
        label="Files received in"
        defaultValue={month ?? ""}
        options={months.map((each) => [each, formatMonth(each)])}
      />
      <SelectField
        name="worker"
        label="Worker"
        defaultValue={worker?.username ?? ""}
        options={[["", "Everyone"], ...workers.map((each) => [each.username, each.name] as const)]}
      />
    </FilterForm>
  );
}

interface RosterScreenProps {
  view: RosterView;
  taxData: boolean;
  canExport: boolean;
}

export function RosterScreen({ view, taxData, canExport }: RosterScreenProps): ReactNode {
  const { roster, sheet, month, worker, groups, page, pages, personIds } = view;
  const pageUrl = (number?: number): string => {
    const filters = { sheet: sheet.id, month, worker: worker?.username, page: number };
    return withQuery(`/lists/${roster.source}`, filters);
  };
  const received = month && `received in ${formatMonth(month)}`;
  return (
    <>
      <ListTabs current={roster.source} />
      <div className="flex flex-col gap-4 print:gap-3 print:text-xs print:[&_tfoot]:table-row-group">
        {taxData && <TaxLabel subject={{ list: "roster", personIds }} />}
        <PaperHeading title={`${roster.label} roster, ${sheet.label.toLowerCase()}`}>
          {[received && `Files ${received}`, worker?.name, pages > 1 && `Part ${page} of ${pages}`]
            .filter(Boolean)
            .join(" · ")}
        </PaperHeading>
        <p className="text-muted">{roster.description}</p>
        {month && (
          <div className="flex flex-wrap items-end justify-between gap-3 print:hidden">
            <Filters {...view} />
            {!taxData && (
              <div className="flex items-center gap-2">
                {canExport && (
                  <Downloads
                    name={rosterExportName(roster, sheet)}
                    query={{ month, worker: worker?.username }}
                  />
                )}
                <PrintButton />
              </div>
            )}
          </div>
        )}
        {groups.map((group) => (
          <RosterGroupCard key={group.worker?.username ?? ""} sheet={sheet} group={group} />
        ))}
        {groups.length === 0 && (
          <Card flush>
            <EmptyState title="No case is on this roster">
              {received
                ? `The files ${received} put none of ${worker ? "these" : "your"} cases on it.`
                : `No ${roster.label} file has been received yet.`}
            </EmptyState>
          </Card>
        )}
      </div>
      <Pager first={page > 1 ? pageUrl() : null} next={page < pages ? pageUrl(page + 1) : null} />
    </>
  );
}
