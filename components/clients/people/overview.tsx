import type { ReactNode } from "react";
import { IncomeCard } from "@/components/caseload/income-card";
import { NoncitizenStatusCard } from "@/components/caseload/noncitizen-status-card";
import { RecordList } from "@/components/caseload/records/record-list";
import { AlertTable } from "@/components/casework/alerts/alert-table";
import { ClearedTable } from "@/components/casework/cleared/cleared-table";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { PersonView } from "@/lib/casework/people/view-person";
import { personUrl } from "@/lib/core/values/urls";
import { ExchangeIndex } from "./exchange-index";

export function Overview({ view }: { view: PersonView }): ReactNode {
  const { person, alerts, cleared, canEdit, canReopen, today } = view;
  return (
    <>
      {alerts.length > 0 && (
        <Card flush title="Alerts">
          <AlertTable label="This person's alerts" alerts={alerts} showWorker />
        </Card>
      )}
      <Card
        flush
        title="What the exchanges say"
        actions={
          <ButtonLink small href={`${personUrl(person.id)}/summary`}>
            Applicant summary
          </ButtonLink>
        }
      >
        <ExchangeIndex view={view} />
      </Card>
      {view.formerRecords.length > 0 && (
        <Card
          flush
          title="Records under a former SSN"
          description="They were matched on a number that has since been corrected, and count for nothing."
        >
          <RecordList records={view.formerRecords} />
        </Card>
      )}
      <IncomeCard people={[person]} today={today} canEdit={canEdit} />
      <NoncitizenStatusCard personId={person.id} today={today} />
      {cleared.length > 0 && (
        <Card
          flush
          title="Cleared by rule"
          description="The latest comparisons that needed nobody."
        >
          <ClearedTable results={cleared} canReopen={canReopen} />
        </Card>
      )}
    </>
  );
}
