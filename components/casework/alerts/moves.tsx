import type { ReactNode } from "react";
import { LetterDialog } from "@/components/casework/letters/letter-dialog";
import { type Target, TargetFields } from "@/components/casework/target-fields";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { DialogButton } from "@/components/ui/dialog";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox, SelectField, TextArea, TextField } from "@/components/ui/fields";
import type { AlertView } from "@/lib/casework/alert-page/view-alert";
import { isPossible } from "@/lib/core/rules/alert-moves";
import * as actions from "./actions";
import { MoveDialog } from "./move-dialog";
import { ProofForm } from "./proof-form";

interface MovesProps {
  view: AlertView;
  target: Target;
}

function ReleaseDialog({ view: { alert, letters, today }, target }: MovesProps): ReactNode {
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

function awaitsRelease({ mail }: AlertView): boolean {
  return mail.some(({ kind, status }) => kind === "release" && status === "mailed");
}

function UsualMoves({ view, target }: MovesProps): ReactNode {
  const { alert, reliability, circumstances } = view;
  return (
    <>
      <LetterDialog view={view} target={target} />
      <DialogButton small label="Add proof" title="Add proof">
        <ProofForm alertId={alert.id} />
      </DialogButton>
      {reliability !== "verified" && !alert.verifiedOn && isPossible("verified", alert.status) && (
        <MoveDialog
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
      )}
      {alert.replyDueOn && !alert.answeredOn && isPossible("replied", alert.status) && (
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
      )}
      {awaitsRelease(view) && <ReleaseDialog view={view} target={target} />}
      {alert.replyDueOn && isPossible("extended", alert.status) && (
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
      )}
      {alert.thirdPartyAskedOn && !alert.thirdPartyAnsweredOn && (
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
      )}
      {circumstances.hold && (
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
      )}
    </>
  );
}

function RareMoves({ view, target }: MovesProps): ReactNode {
  const { alert, reliability, letters, today } = view;
  return (
    <>
      {letters?.kinds.includes("release") && !awaitsRelease(view) && (
        <ReleaseDialog view={view} target={target} />
      )}
      {isPossible("returned", alert.status) && (
        <ActionForm action={actions.returnAlertAction} className="space-y-2">
          <TargetFields {...target} />
          <SubmitButton small variant="secondary">
            Bring back now
          </SubmitButton>
        </ActionForm>
      )}
      {reliability === "verified" && isPossible("questioned", alert.status) && (
        <MoveDialog
          target={target}
          action={actions.markQuestionableAction}
          label="Mark as questionable"
          title="Mark as questionable"
          confirm="Save"
        >
          <TextArea name="note" label="Reason" hint="It must then be verified, like any lead." />
        </MoveDialog>
      )}
      {isPossible("contacted", alert.status) && (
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
      )}
      {!alert.referredOn && (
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
      )}
    </>
  );
}

export function Moves(props: MovesProps): ReactNode {
  return (
    <div className="mt-3 space-y-2 text-[13px] print:hidden">
      <div className="flex flex-wrap gap-2">
        <UsualMoves {...props} />
      </div>
      <Disclosure title="Other steps">
        <div className="mt-1 flex flex-wrap gap-2">
          <RareMoves {...props} />
        </div>
      </Disclosure>
    </div>
  );
}
