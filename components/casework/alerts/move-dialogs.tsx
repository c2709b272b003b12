// Each step that a worker can record on an alert. One that is not possible draws nothing.

import type { ReactNode } from "react";
import { type Target, TargetFields } from "@/components/casework/target-fields";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { DialogButton } from "@/components/ui/dialog";
import { Checkbox, SelectField, TextArea, TextField } from "@/components/ui/fields";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { isPossible } from "@/lib/core/rules/alert-moves";
import * as actions from "./actions";
import { MoveDialog } from "./move-dialog";
import { ProofForm } from "./proof-form";

export interface MoveProps {
  view: AlertView;
  target: Target;
}

export function Release({ view, target }: MoveProps): ReactNode {
  const { alert, letters, today } = view;
  if (!letters || !isPossible("release-signed", alert.status)) return null;
  return (
    <MoveDialog
      target={target}
      action={actions.recordSignedReleaseAction}
      label="Record a signed release"
      title="Record a signed release"
      confirm="Save"
    >
      {letters.members.length > 0 && (
        <SelectField
          name="personId"
          label="Signed by"
          options={letters.members.map(({ id, name }) => [id, name])}
        />
      )}
      <TextField
        type="date"
        name="signedOn"
        label="Signed on"
        defaultValue={today}
        max={today}
        hint="It serves for 90 days. Enclose a copy with the letter."
      />
    </MoveDialog>
  );
}

export function Proof({ view }: MoveProps): ReactNode {
  return (
    <DialogButton small label="Add proof" title="Add proof">
      <ProofForm alertId={view.alert.id} />
    </DialogButton>
  );
}

export function Verification({
  view,
  target,
  primary,
}: MoveProps & { primary?: boolean }): ReactNode {
  const { alert, reliability } = view;
  if (reliability === "verified" || alert.verifiedOn || !isPossible("verified", alert.status))
    return null;
  return (
    <MoveDialog
      primary={primary}
      target={target}
      action={actions.recordVerificationAction}
      label="Record verification"
      title="Record independent verification"
      confirm="Save"
    >
      <TextArea
        name="note"
        label="How it was verified"
        hint="For example: pay stubs from the household, or a call to the employer."
      />
    </MoveDialog>
  );
}

export function Reply({ view, target }: MoveProps): ReactNode {
  const { alert } = view;
  if (!alert.replyDueOn || alert.answeredOn || !isPossible("replied", alert.status)) return null;
  return (
    <MoveDialog
      target={target}
      action={actions.recordReplyAction}
      label="Record their reply"
      title="The household has answered"
      confirm="Save"
    >
      <TextArea
        name="note"
        label="What they said"
        hint="A household that answers has not failed to cooperate."
      />
    </MoveDialog>
  );
}

export function MoreTime({ view, target }: MoveProps): ReactNode {
  const { alert } = view;
  if (!alert.replyDueOn || !isPossible("extended", alert.status)) return null;
  return (
    <MoveDialog
      target={target}
      action={actions.extendReplyAction}
      label="Give more time"
      title="Give the household more time"
      confirm="Extend"
    >
      <TextField
        type="date"
        name="until"
        label="New reply date"
        hint="It holds for every alert that the letter covers. The alert's own due date does not move."
      />
      <TextArea name="note" label="Why (optional)" rows={2} />
    </MoveDialog>
  );
}

export function ThirdPartyAnswer({ view, target }: MoveProps): ReactNode {
  const { alert } = view;
  if (!alert.thirdPartyAskedOn || alert.thirdPartyAnsweredOn) return null;
  return (
    <MoveDialog
      target={target}
      action={actions.recordThirdPartyAnswerAction}
      label="Record the third party's answer"
      title="Record the third party's answer"
      confirm="Save"
    >
      <TextArea name="note" label="What they said" />
      <Checkbox name="verifies" label="It verifies the match" />
    </MoveDialog>
  );
}

export function Conflict({ view, target }: MoveProps): ReactNode {
  const { circumstances } = view;
  if (!circumstances.hold) return null;
  return (
    <MoveDialog
      target={target}
      action={actions.markConflictAction}
      label="It conflicts with the certification"
      title="Act now, not at the next report"
      confirm="Save"
    >
      <TextArea
        name="note"
        label="What was used at certification, and how this conflicts with it"
      />
    </MoveDialog>
  );
}

export function BringBack({ view, target }: MoveProps): ReactNode {
  const { alert } = view;
  if (!isPossible("returned", alert.status)) return null;
  return (
    <ActionForm action={actions.returnAlertAction} className="space-y-2">
      <TargetFields {...target} />
      <SubmitButton small variant="secondary">
        Bring back now
      </SubmitButton>
    </ActionForm>
  );
}

export function Questionable({ view, target }: MoveProps): ReactNode {
  const { alert, reliability } = view;
  if (reliability !== "verified" || !isPossible("questioned", alert.status)) return null;
  return (
    <MoveDialog
      target={target}
      action={actions.markQuestionableAction}
      label="Mark as questionable"
      title="Mark as questionable"
      confirm="Save"
    >
      <TextArea name="note" label="Reason" hint="It must then be verified, like any lead." />
    </MoveDialog>
  );
}

export function LetterSentElsewhere({ view, target }: MoveProps): ReactNode {
  const { alert, reliability, today } = view;
  if (!isPossible("contacted", alert.status)) return null;
  return (
    <MoveDialog
      target={target}
      action={actions.recordContactAction}
      label="Record a letter sent elsewhere"
      title={`Record a ${reliability === "notice-first" ? "notice of match results" : "request for information"}`}
      confirm="Wait for the reply"
    >
      <TextField type="date" name="sentOn" label="Mailed on" defaultValue={today} max={today} />
      <TextArea name="note" label="What you asked for (optional)" />
    </MoveDialog>
  );
}

export function Referral({ view, target }: MoveProps): ReactNode {
  const { alert } = view;
  if (alert.referredOn) return null;
  return (
    <MoveDialog
      target={target}
      action={actions.referAction}
      label="Refer to investigators"
      title="Refer to investigators"
      confirm="Refer"
    >
      <TextArea
        name="note"
        label="Reason"
        hint="A referral stops no clock: the alert is still yours to finish."
      />
    </MoveDialog>
  );
}
