import type { ReactNode } from "react";
import { MemberStatusBadge } from "@/components/caseload/badges";
import { EditCaseDialog } from "@/components/caseload/case-dialogs";
import { EligibilityLink } from "@/components/caseload/eligibility-link";
import { programList } from "@/components/caseload/words";
import { WorkerName } from "@/components/caseload/worker-name";
import { InformingDialog } from "@/components/casework/letters/letter-dialog";
import { SaveRequestDialog } from "@/components/partners/save/request-dialog";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { REPORTING_LABELS } from "@/lib/caseload/caseload-table";
import type { CaseDetails, CaseView } from "@/lib/caseload/view-case";
import type { LetterChoices } from "@/lib/casework/letters/letter-choices";
import { formatDate } from "@/lib/core/values/day";
import type { SaveChoices } from "@/lib/partners/save/view-save";

function addressLine({ address, city, state, zip }: CaseDetails): string {
  return [address, city, [state, zip].filter(Boolean).join(" ")].filter(Boolean).join(", ");
}

export function CaseHeader({
  view,
  letters,
  save = null,
}: {
  view: CaseView;
  letters: LetterChoices | null;
  save?: SaveChoices | null;
}): ReactNode {
  const { details, household } = view;
  return (
    <>
      <PageHeader
        back={{ href: "/cases", label: "Cases" }}
        title={`Case ${details.number}`}
        status={
          household.closed ? (
            <MemberStatusBadge status="closed" />
          ) : (
            <Badge tone="info">{programList(household.programs)}</Badge>
          )
        }
        description={`${household.name} · household of ${household.size}`}
        actions={
          <>
            <EligibilityLink pattern={view.eligibilityLink} caseNumber={details.number} />
            <SaveRequestDialog choices={save} />
            {letters && <InformingDialog choices={letters} />}
            {view.rights.canEdit && <EditCaseDialog details={details} choices={view.choices} />}
          </>
        }
      />
      {household.protected && (
        <Notice tone="warning" title="Someone on this case is protected">
          Only their worker and supervisor can open it. Do not give out the address.
        </Notice>
      )}
      <Card>
        <DetailsList
          inline
          details={[
            ["Worker", <WorkerName key="worker" worker={details.worker} />],
            ["Office", details.office],
            ["Address", addressLine(details)],
            ["Phone", details.phone],
            ["Language", details.language],
            ["SNAP reporting", details.snapReporting && REPORTING_LABELS[details.snapReporting]],
            ["Certified", details.certifiedOn && formatDate(details.certifiedOn)],
            ["Next review", details.nextReview && formatDate(details.nextReview)],
          ]}
        />
      </Card>
    </>
  );
}
