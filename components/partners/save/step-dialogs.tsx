import type { ReactNode } from "react";
import { draftLetterAction } from "@/components/casework/letters/actions";
import { Checkbox, SelectField, TextArea, TextField } from "@/components/ui/fields";
import { ActionButton, FormDialog } from "@/components/ui/form-dialog";
import { SAVE_RESULTS, SAVE_STEPS } from "@/lib/core/rules/save/vocabulary";
import type { Day } from "@/lib/core/values/day";
import type { CheckView } from "@/lib/partners/save/view-save";
import { recordSaveStepAction } from "./actions";

function AnswerFields({ number }: { number?: string }): ReactNode {
  return (
    <>
      <div className="grid grid-cols-2 gap-3">
        <SelectField name="result" label="Result" options={Object.entries(SAVE_RESULTS)} />
        <TextField name="verification_number" label="Verification number" defaultValue={number} />
        <TextField name="status" label="Immigration status" hint="In SAVE's own words." />
        <TextField name="employment" label="Employment message" />
        <TextField name="last_name" label="Last name in SAVE" />
        <TextField name="first_name" label="First name in SAVE" />
        <TextField name="dob" type="date" label="Birth date in SAVE" />
        <TextField name="entered" type="date" label="Date of entry" />
        <TextField name="country" label="Country of birth" />
      </div>
      <Checkbox name="differs" label="The answer differs from the person's document" />
      <TextArea name="note" label="Note" rows={2} />
    </>
  );
}

/** What a worker can record about a verification that is under way. */
export function StepDialogs({ check, today }: { check: CheckView; today: Day }): ReactNode {
  const { id, step, state, entries, periodEndsOn } = check;
  const number = entries
    .flatMap(({ entry }) => ("verificationNumber" in entry && entry.verificationNumber) || [])
    .at(-1);
  const form = (
    type: string,
  ): Pick<Parameters<typeof FormDialog>[0], "action" | "hidden" | "confirm" | "small"> => ({
    action: recordSaveStepAction,
    hidden: { checkId: id, seen: entries.length, type },
    confirm: "Record",
    small: true,
  });
  return (
    <div className="flex flex-wrap gap-2 print:hidden">
      <FormDialog
        {...form("answered")}
        wide
        variant="primary"
        label="Enter SAVE's answer"
        title={`${SAVE_STEPS[step]}: SAVE's answer`}
      >
        <AnswerFields number={number} />
      </FormDialog>
      {state !== "pending" && (
        <FormDialog
          {...form("submitted")}
          label="Mark as submitted"
          title={`${SAVE_STEPS[step]}: submitted to SAVE`}
        >
          <TextField name="verificationNumber" label="Verification number" defaultValue={number} />
          <TextArea
            name="note"
            label="What you sent"
            hint="What you typed on the web site or on form G-845."
          />
        </FormDialog>
      )}
      {!periodEndsOn && (
        <ActionButton
          small
          action={draftLetterAction}
          hidden={{ kind: "immigration-notice", personId: check.personId }}
          label="Write the 90-day notice"
        />
      )}
      <FormDialog
        {...form("noticed")}
        label={periodEndsOn ? "Correct the notice" : "Record a notice sent elsewhere"}
        title="Notice of reasonable opportunity"
      >
        <TextField name="noticeOn" type="date" label="Date of the notice" defaultValue={today} />
        <TextField
          name="receivedOn"
          type="date"
          label="Received on"
          hint="Only if the person shows that it did not come within five days."
        />
      </FormDialog>
      {periodEndsOn && (
        <FormDialog
          {...form("extended")}
          label="Extend the period"
          title="Give the person more time"
        >
          <TextField name="until" type="date" label="New last day" />
          <TextArea name="note" label="Reason" />
        </FormDialog>
      )}
      <FormDialog
        {...form("withdrawn")}
        label="Stop"
        title="Stop this verification"
        confirm="Stop it"
      >
        <TextArea
          name="note"
          label="Reason"
          hint="Such as a withdrawn application, or proof of citizenship."
        />
      </FormDialog>
    </div>
  );
}
