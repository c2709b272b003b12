import type { ReactNode } from "react";
import { TaxLabel } from "@/components/casework/tax-data/tax-label";
import { FileRecords } from "@/components/clients/case-matches/file-records";
import { memberOf } from "@/components/clients/case-matches/member-of";
import { TotalsCard } from "@/components/clients/case-matches/totals-card";
import type { TabProps } from "@/components/clients/person-tab";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import type { StoredRecord } from "@/lib/caseload/stored-records/read-records";
import { doubtAbout } from "@/lib/casework/people/cautions";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { fullName } from "@/lib/core/rules/client";
import { distinct } from "@/lib/core/values/collections";
import { formatDate } from "@/lib/core/values/day";
import { maskSsns } from "@/lib/core/values/ssn";

function remarkOn(record: StoredRecord): string | [] {
  const message = record.facts.find((fact) => fact.type === "message");
  const text = message ? `${formatDate(record.asOf)}: ${message.text}.` : doubtAbout(record);
  return text ? maskSsns(`${sourceLabel(record.source)}. ${text}`) : [];
}

/** `records` are the person's IRS and BEER records. */
export function TaxTab({ view, records }: TabProps): ReactNode {
  // The state's own files tell which employers and accounts are known already.
  const member = memberOf({ view, records: [...records, ...view.records] });
  return (
    <>
      <TaxLabel subject={{ personIds: [view.person.id] }} />
      {distinct(records.flatMap(remarkOn)).map((remark) => (
        <Notice key={remark} tone="warning">
          {remark}
        </Notice>
      ))}
      <TotalsCard title="IRS: unearned income" member={member} match="irs" />
      <TotalsCard title="BEER: earnings" member={member} match="beer" />
      {records.length > 0 ? (
        <FileRecords records={records} />
      ) : (
        <Card>
          <EmptyState title={`No IRS or BEER record for ${fullName(view.person)}`}>
            Records appear here when they arrive.
          </EmptyState>
        </Card>
      )}
    </>
  );
}
