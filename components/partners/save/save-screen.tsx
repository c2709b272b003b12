import { ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { SubjectHeader } from "@/components/caseload/subject-header";
import { SimulatedExchange } from "@/components/shell/training/simulated-exchange";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DetailsList } from "@/components/ui/details-list";
import { DueDay } from "@/components/ui/due-day";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { PrintButton } from "@/components/ui/print-button";
import { describeProgress, protectsBenefits } from "@/lib/core/rules/save/steps";
import { FINISHED_STATES, SAVE_STEPS } from "@/lib/core/rules/save/vocabulary";
import { formatDate } from "@/lib/core/values/day";
import type { CheckView, SaveView } from "@/lib/partners/save/view-save";
import { describeEntry } from "./entry-words";
import { SaveRequestDialog } from "./request-dialog";
import { StepDialogs } from "./step-dialogs";

interface CheckProps {
  check: CheckView;
  view: SaveView;
}

function Steps({ check }: CheckProps): ReactNode {
  return (
    <ol aria-label="Steps taken" className="divide-y divide-line border-t border-line">
      {check.entries.map(({ on, by, entry }, index) => {
        const { title, details } = describeEntry(entry);
        return (
          <li key={index} className="flex break-inside-avoid gap-4 px-4 py-2.5">
            <div className="w-28 shrink-0">
              {formatDate(on)}
              <div className="text-xs text-muted">{by ?? "By file"}</div>
            </div>
            <div className="min-w-0 space-y-1.5">
              <p className="font-medium">{title}</p>
              {details.some(([, value]) => value) && <DetailsList inline details={details} />}
              {entry.note && <p className="wrap-anywhere whitespace-pre-line">{entry.note}</p>}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

function UnderWay({ check, view: { today, canEdit } }: CheckProps): ReactNode {
  const { step, state, reasons, dueOn, periodEndsOn } = check;
  return (
    <div className="space-y-3 px-4 pb-4">
      {state === "to-submit" && reasons.length > 0 && (
        <Notice
          tone="warning"
          title={step === "initial" ? "Use the web site" : `${SAVE_STEPS[step]} is required`}
        >
          {reasons.join(" ")}
        </Notice>
      )}
      {protectsBenefits(check, today) && (
        <Notice title="Do not delay, cut or end benefits">
          {state === "unverified"
            ? "The person must get a notice, and the whole period to bring documents."
            : "Someone who is otherwise eligible keeps them while an answer is pending."}
        </Notice>
      )}
      <DetailsList
        inline
        details={[
          [
            state === "pending" ? "Answer due" : "Our step is due",
            dueOn && <DueDay key="due" day={dueOn} today={today} />,
          ],
          [
            "Reasonable opportunity ends",
            periodEndsOn ? (
              <DueDay key="period" day={periodEndsOn} today={today} />
            ) : (
              "No notice yet"
            ),
          ],
        ]}
      />
      {canEdit && <StepDialogs check={check} today={today} />}
    </div>
  );
}

function Check(props: CheckProps): ReactNode {
  const { state, openedOn, entries } = props.check;
  const last = entries.at(-1)!.entry;
  const status = state === "verified" && last.type === "answered" && last.status;
  return (
    <Card
      flush
      title={status || describeProgress(props.check)}
      description={`Requested ${formatDate(openedOn)}.${status ? " Your program's rules say whether this status qualifies." : ""}`}
      actions={status && <Badge tone="success">Status verified</Badge>}
    >
      {!FINISHED_STATES.includes(state) && <UnderWay {...props} />}
      <Steps {...props} />
    </Card>
  );
}

export function SaveScreen(view: SaveView): ReactNode {
  const { checks, choices, canEdit } = view;
  const [latest] = checks;
  const awaitsFile = latest?.state === "queued" || latest?.entries.at(-1)?.entry.type === "sent";
  return (
    <>
      <SubjectHeader
        subject={view}
        title="SAVE report"
        actions={
          <>
            {canEdit && <SaveRequestDialog choices={choices} />}
            {checks.length > 0 && <PrintButton />}
          </>
        }
      />
      {canEdit && awaitsFile && <SimulatedExchange />}
      {checks.map((check) => (
        <Check key={check.id} check={check} view={view} />
      ))}
      {checks.length === 0 && (
        <Card>
          <EmptyState icon={ShieldCheck} title="Not verified through SAVE">
            SAVE confirms a noncitizen&apos;s immigration status with USCIS.
          </EmptyState>
        </Card>
      )}
    </>
  );
}
