import type { ReactNode } from "react";
import { type PersonTab, summaryOf } from "@/components/clients/person-tab";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import type { PersonView } from "@/lib/casework/people/view-person";
import { fullName } from "@/lib/core/rules/client";
import { formatDate } from "@/lib/core/values/day";

interface TabContentProps {
  view: PersonView;
  tab: PersonTab;
}

/** The answer, then the cautions, then the tab's own details. */
export function TabContent({ view, tab }: TabContentProps): ReactNode {
  const counting = view.records.filter(tab.holds);
  const usesFormer = counting.length === 0 && tab.tellsOfFormerSsn;
  const records = usesFormer ? view.formerRecords.filter(tab.holds) : counting;
  if (records.length === 0) {
    return (
      <Card>
        <EmptyState title={`No ${tab.label} record for ${fullName(view.person)}`}>
          {tab.description}. Records appear here when they arrive.
        </EmptyState>
      </Card>
    );
  }
  const { answer, record, cautions } = summaryOf(tab, { view, records });
  return (
    <>
      <Card>
        <div className="flex items-center justify-between gap-4">
          <div className="min-w-0">
            <p className="text-lg leading-snug font-medium wrap-anywhere">{answer}</p>
            <p className="mt-0.5 text-muted">
              {tab.description}. Record of {formatDate(record.asOf)}, received{" "}
              {formatDate(record.receivedOn)}.
            </p>
          </div>
          {tab.Actions && <tab.Actions view={view} records={records} />}
        </div>
      </Card>
      {cautions.map((caution) => (
        <Notice key={caution} tone="warning">
          {caution}
        </Notice>
      ))}
      <tab.Content view={view} records={records} />
    </>
  );
}
