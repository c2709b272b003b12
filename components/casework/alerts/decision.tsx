import type { ReactNode } from "react";
import type { Target } from "@/components/casework/target-fields";
import { Card } from "@/components/ui/card";
import { CopyButton } from "@/components/ui/copy-button";
import { type Option, TextArea } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { caseNote } from "@/lib/casework/alerts/case-note";
import { rowChoices } from "@/lib/casework/alerts/wrong-rows";
import { isPossible } from "@/lib/core/rules/alert-moves";
import { NOTICE_EXCEPTIONS, exceptionsFor } from "@/lib/core/rules/notice-exceptions";
import { noticeProblem } from "@/lib/core/rules/obstacles";
import { formatDate } from "@/lib/core/values/day";
import { followUpUrl } from "@/lib/core/values/urls";
import { reopenAlertAction } from "./actions";
import { DispositionForm } from "./disposition-form";
import { MoveDialog } from "./move-dialog";
import { NextStep, ReliabilityBadge } from "./next-step";
import { followUpsOf } from "./words";

interface DecisionProps {
  view: AlertView;
  target: Target;
}

function Outcome({ view, target }: DecisionProps): ReactNode {
  const closing = view.history.find((entry) => entry.type === "closed");
  const reopen = view.assignable && !view.alert.expired && (
    <MoveDialog
      target={target}
      action={reopenAlertAction}
      label="Reopen"
      title="Reopen this alert"
      confirm="Reopen"
    >
      <TextArea name="note" label="Reason" hint="The earlier outcome stays in the history." />
    </MoveDialog>
  );
  return (
    <Card title="Outcome" actions={reopen}>
      {view.history
        .slice(0, view.history.indexOf(closing!))
        .some(({ type }) => type === "letter-returned") && (
        <div className="mb-3">
          <Notice tone="warning" title="A letter came back after this was closed">
            If benefits were cut on it, a supervisor should reopen the alert.
          </Notice>
        </div>
      )}
      <ul className="space-y-1 font-medium">
        {closing?.outcomes.map((outcome) => (
          <li key={outcome}>{outcome}</li>
        ))}
      </ul>
      <p className="mt-2 text-muted">
        Closed {closing && formatDate(closing.on)}
        {closing?.by && ` by ${closing.by}`}.
      </p>
    </Card>
  );
}

export function Paperwork({
  view: { alert, history, showsTaxData, canWork },
}: {
  view: AlertView;
}): ReactNode {
  const isInPanel = canWork && alert.status !== "closed";
  const note = caseNote(alert.receivedOn, history);
  return (
    <Card
      title="Paperwork"
      className="print:hidden"
      actions={!isInPanel && <CopyButton text={note}>Copy the case note</CopyButton>}
    >
      <p className="rounded-md bg-canvas p-2.5 text-[13px] whitespace-pre-line">{note}</p>
      {followUpsOf(alert).map((due) => (
        <p key={due} className="mt-2 font-medium">
          {due}
        </p>
      ))}
      {(alert.kind !== "restricted" || showsTaxData) && (
        <p className="mt-2">
          <Link className="link" href={followUpUrl(alert.id)}>
            Claim worksheet and response document
          </Link>
        </p>
      )}
      {alert.kind !== "restricted" && (
        <p className="mt-2">
          <a className="link" href={`/api/packets/alerts/${alert.id}`} target="_blank">
            Audit packet
          </a>
        </p>
      )}
    </Card>
  );
}

export function Disposition({ view, target }: DecisionProps): ReactNode {
  const { alert, step, circumstances, today } = view;
  return (
    <DispositionForm
      target={target}
      codes={view.codes}
      programs={alert.programs}
      suggestions={view.suggestions}
      isNext={["close", "decide", "hold"].includes(step.id)}
      caseNote={{
        sofar: caseNote(alert.receivedOn, view.history),
        isRestricted: alert.kind === "restricted",
      }}
      holdUntil={(isPossible("held", alert.status) && circumstances.hold?.until) || null}
      notices={Object.fromEntries(
        alert.programs.flatMap((program) =>
          noticeProblem(alert, program, circumstances) ? [] : [[program, alert.notices[program]]],
        ),
      )}
      exceptions={Object.fromEntries(
        alert.programs.map((program) => [
          program,
          exceptionsFor(alert, program, circumstances).map((id): Option => [
            id,
            NOTICE_EXCEPTIONS[id].label,
          ]),
        ]),
      )}
      amounts={view.amounts}
      rows={rowChoices(view.finding, view.records)}
      today={today}
    />
  );
}

/** It stays in view while the evidence scrolls. Its parts scroll inside it when the window is too low. */
function Panel({ view, target }: DecisionProps): ReactNode {
  return (
    <section
      aria-label="Decision"
      className="flex flex-col rounded-lg border border-line bg-white shadow-sm lg:sticky lg:top-3 lg:max-h-[calc(100dvh-6.75rem)] print:max-h-none"
    >
      <div className="flex items-center justify-between gap-4 px-4 pt-3 pb-2">
        <h2 className="text-[15px] font-semibold">Next step</h2>
        {view.step.id !== "look" && <ReliabilityBadge view={view} />}
      </div>
      <div
        role="group"
        aria-label="Next step"
        tabIndex={0}
        className="shrink-0 overflow-y-auto px-4 pb-3 lg:max-h-[calc(100dvh-21rem)] print:max-h-none"
      >
        <NextStep view={view} target={target} />
      </div>
      {view.canWork && (
        <div className="flex min-h-36 flex-col border-t border-line px-4 pt-2.5 print:hidden">
          <Disposition view={view} target={target} />
        </div>
      )}
    </section>
  );
}

export function Decision({ view, target }: DecisionProps): ReactNode {
  if (view.alert.status !== "closed") return <Panel view={view} target={target} />;
  return (
    <div className="space-y-4">
      <Outcome view={view} target={target} />
      <Paperwork view={view} />
    </div>
  );
}
