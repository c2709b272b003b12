import type { ReactNode } from "react";
import { TargetFields } from "@/components/casework/target-fields";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { Table, Td, Th } from "@/components/ui/table";
import type { FollowUp } from "@/lib/casework/follow-up/view-follow-up";
import { dispositionOf, isDiscontinuance } from "@/lib/core/rules/dispositions";
import { figuresOf } from "@/lib/core/rules/findings";
import { INCOME_LABELS } from "@/lib/core/rules/income-types";
import { isFavorable } from "@/lib/core/rules/matched-income";
import { PROGRAM_LABELS } from "@/lib/core/rules/programs";
import { KIND_LABELS } from "@/lib/core/rules/vocabulary";
import { type Day, formatDate } from "@/lib/core/values/day";
import { dropCents, formatDollars } from "@/lib/core/values/money";
import { alertUrl } from "@/lib/core/values/urls";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { establishClaimAction, recordResponseSentAction } from "./actions";
import { Worksheet } from "./worksheet";

interface DeadlineProps {
  followUp: FollowUp;
  dueOn: Day;
  doneOn: Day | null;
  done: string;
  action: (form: FormData) => Promise<ActionResult>;
  program?: string;
}

function Deadline({
  followUp: { alert, canWork, today },
  dueOn,
  doneOn,
  done,
  action,
  program,
}: DeadlineProps): ReactNode {
  if (doneOn) return <Badge tone="success">{`${done} ${formatDate(doneOn)}`}</Badge>;
  return (
    <>
      <Badge tone={dueOn < today ? "danger" : "warning"}>
        {dueOn < today ? "Was due" : "Due"} {formatDate(dueOn)}
      </Badge>
      {canWork && (
        <ActionForm action={action} className="space-y-2">
          <TargetFields alertId={alert.id} version={alert.version} from={{}} />
          {program && <input type="hidden" name="program" value={program} />}
          <SubmitButton small variant="secondary">
            Mark as {done.toLowerCase()}
          </SubmitButton>
        </ActionForm>
      )}
    </>
  );
}

/** The state's form, as California's IEVS manual lays it out. Overpayments are in whole dollars. */
function ResponseDocument({ followUp }: { followUp: FollowUp }): ReactNode {
  const { alert, programs, policy } = followUp;
  const { incomeType } = figuresOf(alert.finding);
  const deadline = alert.responseDueOn && (
    <Deadline
      followUp={followUp}
      dueOn={alert.responseDueOn}
      doneOn={alert.responseSentOn}
      done="Sent"
      action={recordResponseSentAction}
    />
  );
  return (
    <Card
      title="IEVS response document"
      description={!deadline && "None is owed unless the match changes benefits, past or present."}
      actions={deadline}
    >
      <DetailsList
        inline
        details={[
          ["Agency", policy.agencyName],
          ["Case number", alert.caseNumber],
          ["Name", alert.name],
          ["Match", alert.sourceLabel],
          ["Received", formatDate(alert.receivedOn)],
          ["Action completed", alert.completedOn && formatDate(alert.completedOn)],
          ["Worker", alert.worker],
          ["What was found", incomeType ? INCOME_LABELS[incomeType] : KIND_LABELS[alert.kind]],
        ]}
      />
      <div className="-mx-4 mt-3 -mb-4 border-t border-line">
        <Table
          label="Effect on each program"
          head={
            <>
              <Th>Program</Th>
              <Th>Disposition</Th>
              <Th>Discontinued because of the match</Th>
              <Th numeric>Monthly change</Th>
              <Th numeric>Overpayment</Th>
            </>
          }
        >
          {programs.map(({ program, outcome, claim }) => (
            <tr key={program}>
              <Th scope="row">{PROGRAM_LABELS[program]}</Th>
              <Td>{dispositionOf(outcome?.code ?? 0)?.label ?? "Not decided yet"}</Td>
              <Td>{isDiscontinuance(outcome?.code) ? "Yes" : "No"}</Td>
              <Td numeric>{formatDollars(outcome?.monthlyAmount ?? 0)}</Td>
              <Td numeric>{formatDollars(dropCents(claim?.amount ?? 0))}</Td>
            </tr>
          ))}
        </Table>
      </div>
    </Card>
  );
}

export function FollowUpScreen({ followUp }: { followUp: FollowUp }): ReactNode {
  const { alert, programs, discoveredOn, canWork, today } = followUp;
  return (
    <>
      <PageHeader
        back={{ href: alertUrl(alert.id), label: `Alert ${alert.id}` }}
        title={`Follow-up: case ${alert.caseNumber}`}
        description={alert.summary}
        actions={<PrintButton />}
      />
      <ResponseDocument followUp={followUp} />
      <div className="grid items-start gap-4 xl:grid-cols-2 print:hidden">
        {programs.map(({ program, claim, draft }) => {
          if (!claim && !canWork) return null;
          const isOwed = claim ? claim.owed > 0 : isFavorable(alert.finding);
          const deadline = claim && claim.amount + claim.owed > 0 && (
            <Deadline
              followUp={followUp}
              dueOn={claim.dueOn}
              doneOn={claim.establishedOn}
              done={isOwed ? "Restored" : "Established"}
              action={establishClaimAction}
              program={program}
            />
          );
          return (
            <Card
              key={program}
              title={`${PROGRAM_LABELS[program]} ${isOwed ? "underpayment" : "overpayment"}`}
              actions={deadline}
            >
              <Worksheet
                {...{ program, claim, draft, discoveredOn, today }}
                alertId={alert.id}
                version={alert.version}
                editable={canWork && !claim?.establishedOn}
              />
            </Card>
          );
        })}
      </div>
    </>
  );
}
