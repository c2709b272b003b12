import type { ReactNode } from "react";
import { AllFields } from "@/components/caseload/records/all-fields";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { EmptyState } from "@/components/ui/empty-state";
import { FormDialog } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { Pager } from "@/components/ui/pager";
import { formatDate } from "@/lib/core/values/day";
import { personUrl, withQuery } from "@/lib/core/values/urls";
import type { ExceptionLine, ExceptionList } from "@/lib/partners/requests/view-exceptions";
import { dismissExceptionAction } from "./actions";

const PATH = "/requests/exceptions";

function ExceptionCard({
  id,
  source,
  receivedOn,
  reason,
  asked,
  answer,
}: ExceptionLine): ReactNode {
  return (
    <Card
      flush
      title={
        <Link className="link" href={personUrl(asked.personId)}>
          {asked.name}
        </Link>
      }
      description={reason}
      actions={
        <FormDialog
          small
          label="Dismiss"
          title="Dismiss this answer"
          action={dismissExceptionAction}
          hidden={{ id }}
          confirm="Dismiss and destroy"
        >
          <p>The answer is destroyed for good, because it may be about someone else.</p>
        </FormDialog>
      }
    >
      <div className="px-4 pb-3">
        <DetailsList
          inline
          details={[
            ["SSN on the case", asked.maskedSsn ?? "None"],
            ["SSN in the answer", answer.maskedSsn ?? "None"],
            ["Name in the answer", answer.name],
            ["Source", source],
            ["Received", formatDate(receivedOn)],
          ]}
        />
      </div>
      <AllFields title={`All fields of answer ${id}`} fields={answer.fields} />
    </Card>
  );
}

export function ExceptionsView({ exceptions, isFirstPage, nextBefore }: ExceptionList): ReactNode {
  return (
    <>
      <PageHeader
        back={{ href: "/requests", label: "Requests" }}
        title="Exceptions"
        description="Answers to our own requests that fit nobody on the caseload. Check the SSN on the case, ask again if needed, then dismiss."
      />
      {exceptions.map((each) => (
        <ExceptionCard key={each.id} {...each} />
      ))}
      {exceptions.length === 0 && (
        <Card>
          <EmptyState title="No exceptions">Every answer has found its person.</EmptyState>
        </Card>
      )}
      <Pager
        first={isFirstPage ? null : PATH}
        next={nextBefore ? withQuery(PATH, { before: nextBefore }) : null}
      />
    </>
  );
}
