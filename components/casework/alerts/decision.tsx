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
import { NextStep } from "./next-step";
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

function Paperwork({ view: { alert, history, showsTaxData } }: { view: AlertView }): ReactNode {
  const note = caseNote(alert.receivedOn, history);
  return (
    <Card
      title="Paperwork"
      className="print:hidden"
      actions={<CopyButton text={note}>Copy the case note</CopyButton>}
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
  const { alert, suggestion, circumstances, today } = view;
  return (
    <DispositionForm
      target={target}
      codes={view.codes}
      programs={alert.programs}
      suggestion={suggestion}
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

export function Decision({ view, target }: DecisionProps): ReactNode {
  const closed = view.alert.status === "closed";
  return (
    <>
      {closed ? <Outcome view={view} target={target} /> : <NextStep view={view} target={target} />}
      {!closed && view.canWork && (
        <Card title="Outcome" className="print:hidden">
          <Disposition view={view} target={target} />
        </Card>
      )}
      <Paperwork view={view} />
    </>
  );
}
