"use client";

import { type ReactNode, useState } from "react";
import { type Target, TargetFields } from "@/components/casework/target-fields";
import { ActionForm, DialogButtons } from "@/components/ui/action-form";
import {
  CheckboxGroup,
  type Option,
  SelectField,
  TextArea,
  TextField,
} from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import type { LetterChoices } from "@/lib/casework/letters/letter-choices";
import { LANGUAGES, LETTER_KINDS, type LetterKind } from "@/lib/core/rules/letter-kinds";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { sendLetterAction } from "./actions";
import { LivePreview } from "./live-preview";

export interface LetterFormProps {
  choices: LetterChoices;
  /** None for an informing notice from a case. */
  target?: Target;
  programs?: readonly Program[];
  /** The household's other alerts, which the letter can cover too. */
  others?: { options: Option[]; checked: number[] };
}

function ChangeFields({ program }: { program: Program }): ReactNode {
  const [change, setChange] = useState("");
  const label = PROGRAM_LABELS[program];
  return (
    <div className="grid grid-cols-2 gap-2">
      <SelectField
        name={`change.${program}`}
        label={`${label} will`}
        options={[
          ["", "Stay the same"],
          ["reduce", "Go down"],
          ["end", "Stop"],
        ]}
        onChange={(event) => setChange(event.target.value)}
      />
      {change === "reduce" && program !== "MEDICAID" && (
        <TextField
          name={`newAmount.${program}`}
          label={`New ${label} amount ($)`}
          inputMode="decimal"
        />
      )}
    </div>
  );
}

function ThirdPartyFields({ choices: { thirdParties, members } }: LetterFormProps): ReactNode {
  const [at, setAt] = useState(0);
  const party = thirdParties[at];
  return (
    <>
      {thirdParties.length > 1 && (
        <SelectField
          name="party"
          label="Ask"
          options={thirdParties.map(({ recipient }, index) => [index, recipient.split("\n")[0]!])}
          onChange={(event) => setAt(Number(event.target.value))}
        />
      )}
      {members.length > 0 && (
        <SelectField
          key={`person ${at}`}
          name="personId"
          label="About"
          defaultValue={party?.personId}
          options={members.map(({ id, name }) => [id, name])}
        />
      )}
      <TextArea
        key={at}
        name="recipient"
        label="Name and address"
        rows={4}
        defaultValue={party?.recipient}
      />
    </>
  );
}

export function LetterForm(props: LetterFormProps): ReactNode {
  const { choices, target, programs = [], others } = props;
  const [kind, setKind] = useState(choices.kinds[0]!);
  const { to, needs } = LETTER_KINDS[kind];
  const coversSeveral =
    needs.some((name) => name === "matches") && others && others.options.length > 0;

  return (
    <ActionForm action={sendLetterAction} label="Letter">
      {target && <TargetFields {...target} />}
      <input type="hidden" name="caseId" value={choices.caseId} />
      {choices.letterheadMissing && (
        <Notice tone="warning">
          The letterhead is incomplete. An admin enters the agency&apos;s name, address and phone in
          Settings.
        </Notice>
      )}
      <div className="grid gap-4 md:grid-cols-[19rem_minmax(0,1fr)]">
        <div className="space-y-3">
          <SelectField
            name="kind"
            label="Kind of letter"
            options={choices.kinds.map((each) => [each, LETTER_KINDS[each].label])}
            onChange={(event) => setKind(event.target.value as LetterKind)}
          />
          <SelectField
            key={to}
            name="language"
            label="Language"
            defaultValue={to === "household" ? choices.language : "en"}
            options={Object.entries(LANGUAGES)}
          />
          {to === "household" ? (
            <TextArea name="recipient" label="Name and address" defaultValue={choices.recipient} />
          ) : (
            <ThirdPartyFields {...props} />
          )}
          {kind === "adverse-notice" && (
            <>
              {programs.map((program) => (
                <ChangeFields key={program} program={program} />
              ))}
              <TextField
                type="date"
                name="effectiveOn"
                label="Starting on"
                defaultValue={choices.earliestEffect}
              />
            </>
          )}
          {coversSeveral && <CheckboxGroup name="also[]" label="Also cover" {...others} />}
          <TextArea name="remarks" label="Anything to add (optional)" rows={2} />
        </div>
        <LivePreview />
      </div>
      <DialogButtons>Send</DialogButtons>
    </ActionForm>
  );
}
