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
import { LANGUAGES, LETTER_KINDS, type LetterKind, needs } from "@/lib/core/rules/letter-kinds";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { toDecimal } from "@/lib/core/values/money";
import { listInWords } from "@/lib/core/values/words";
import { draftLetterAction } from "./actions";
import { LivePreview } from "./live-preview";

export interface LetterFormProps {
  choices: LetterChoices;
  first?: LetterKind;
  /** The other alerts that the SNAP amounts count. */
  countsAlerts?: number[];
  /** None for an informing notice from a case. */
  target?: Target;
  /** The household's other alerts, which the letter can cover too. */
  others?: { options: Option[]; checked: number[] };
}

function ChangeFields({
  program,
  choices,
}: {
  program: Program;
  choices: LetterChoices;
}): ReactNode {
  const { paid = null, after = null } = choices.amounts[program] ?? {};
  const isNoticed = choices.noticed.includes(program);
  const isCut = !isNoticed && paid !== null && after !== null && after < paid;
  const [change, setChange] = useState(isCut ? (after === 0 ? "end" : "reduce") : "");
  const label = PROGRAM_LABELS[program];
  return (
    <div className="space-y-2">
      <SelectField
        name={`change.${program}`}
        label={`${label} will`}
        options={[
          ["", isNoticed ? "Change as already noticed" : "Stay the same"],
          ["reduce", "Go down"],
          ["end", "Stop"],
        ]}
        value={change}
        hint={
          isCut
            ? "From the estimate. Saving confirms that the eligibility system agrees."
            : program === "SNAP" &&
              after === null &&
              "There is no exact estimate. Take the amounts from the eligibility system."
        }
        onChange={(event) => setChange(event.target.value)}
      />
      {change && program === "MEDICAID" && (
        <CheckboxGroup
          name="persons[]"
          label="For whom"
          options={choices.nameable.map(({ id, name }) => [id, name])}
          checked={choices.nameable.length === 1 ? [choices.nameable[0]!.id] : []}
        />
      )}
      {change && program !== "MEDICAID" && (
        <div className="grid grid-cols-2 gap-2">
          <TextField
            name={`oldAmount.${program}`}
            label={`${label} now ($)`}
            inputMode="decimal"
            defaultValue={paid ? toDecimal(paid) : ""}
          />
          {change === "reduce" && (
            <TextField
              name={`newAmount.${program}`}
              label={`New ${label} amount ($)`}
              defaultValue={isCut && after > 0 ? toDecimal(after) : ""}
              inputMode="decimal"
            />
          )}
        </div>
      )}
    </div>
  );
}

function AboutField({
  members,
  chosen,
}: Pick<LetterChoices, "members"> & { chosen?: number }): ReactNode {
  if (members.length === 0) return null;
  const options = members.map(({ id, name }): Option => [id, name]);
  return <SelectField name="personId" label="About" defaultValue={chosen} options={options} />;
}

function ThirdPartyFields({
  choices,
  kind,
}: {
  choices: LetterChoices;
  kind: LetterKind;
}): ReactNode {
  const thirdParties = choices.thirdParties.filter((party) => party.kind === kind);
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
      <AboutField key={`person ${at}`} members={choices.members} chosen={party?.personId} />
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

export function LetterForm({
  choices,
  first,
  countsAlerts,
  target,
  others,
}: LetterFormProps): ReactNode {
  const [kind, setKind] = useState(
    choices.kinds.find((each) => each === first) ?? choices.kinds[0]!,
  );
  const { to } = LETTER_KINDS[kind];
  const coversSeveral = needs(kind, "matches") && others && others.options.length > 0;

  return (
    <ActionForm action={draftLetterAction} label="Letter">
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
            value={kind}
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
            <ThirdPartyFields key={kind} choices={choices} kind={kind} />
          )}
          {kind === "release" && <AboutField members={choices.members} />}
          {kind === "adverse-notice" && (
            <>
              {countsAlerts && (
                <Notice tone="warning">
                  The SNAP amounts must also count alert {listInWords(countsAlerts.map(String))}.
                  {choices.amounts.SNAP?.after ? " Those filled in do." : ""}
                </Notice>
              )}
              {choices.changeable.map((program) => (
                <ChangeFields key={program} program={program} choices={choices} />
              ))}
              <TextField
                type="date"
                name="effectiveOn"
                label="Starting on"
                defaultValue={choices.usualEffect}
              />
            </>
          )}
          {needs(kind, "replyDate") && (
            <TextField
              type="date"
              name="replyDueOn"
              label="Reply by (optional)"
              hint="To give more time than the letter shows."
            />
          )}
          {coversSeveral && <CheckboxGroup name="also[]" label="Also cover" {...others} />}
          <TextArea name="remarks" label="Anything to add (optional)" rows={2} />
        </div>
        <LivePreview />
      </div>
      <div className="pointer-events-none sticky bottom-0 **:[button]:pointer-events-auto">
        <DialogButtons>Save to print</DialogButtons>
      </div>
    </ActionForm>
  );
}
