"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { type Target, TargetFields } from "@/components/casework/target-fields";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import {
  CheckboxGroup,
  type Option,
  SelectField,
  TextArea,
  TextField,
} from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
import { useShortcuts } from "@/components/ui/use-shortcuts";
import type { AmountsByProgram } from "@/lib/casework/alerts/known-amounts";
import type { Notices } from "@/lib/core/rules/alert-state";
import {
  type AgencyCode,
  HOLD,
  WRONG_PERSON,
  actionOf,
  dispositionOf,
} from "@/lib/core/rules/dispositions";
import type { Suggestion } from "@/lib/core/rules/guidance";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { type Day, formatDate } from "@/lib/core/values/day";
import { disposeAction } from "./actions";
import { OutcomeFields } from "./outcome-fields";

interface DispositionFormProps {
  target: Target;
  codes: AgencyCode[];
  programs: Program[];
  suggestion: Suggestion | null;
  /** The next report, when SNAP can be held for it. */
  holdUntil: Day | null;
  /** The mailed notices that can still be carried out. */
  notices: Notices;
  /** The exceptions to advance notice that could apply. */
  exceptions: Partial<Record<Program, Option[]>>;
  amounts: AmountsByProgram;
  /** The rows of a household's total, when only some may be a wrong match. */
  rows: Option[];
  today: Day;
}

type Picks = Partial<Record<Program, string>>;

const DIGITS = [..."1234567890"];

/** Nothing that costs a household is chosen for the worker, unless its notice has said it. */
function startingCode(
  props: DispositionFormProps,
  program: Program,
  suggested?: AgencyCode,
): string {
  const notice = props.notices[program];
  if (notice?.action) {
    const fits = ({ meaning }: AgencyCode): boolean => actionOf(meaning) === notice.action;
    return String((suggested && fits(suggested) ? suggested : props.codes.find(fits))?.code ?? "");
  }
  return suggested && (notice || !actionOf(suggested.meaning)) ? String(suggested.code) : "";
}

export function DispositionForm(props: DispositionFormProps): ReactNode {
  const { target, codes, programs, suggestion, holdUntil, exceptions, rows, today } = props;
  const box = useRef<HTMLDivElement>(null);
  const [picked, setPicked] = useState<Picks>({});
  const [keyed, setKeyed] = useState(0);

  const suggested = codes.find(({ meaning }) => meaning === suggestion?.code);

  // The first program's choice stands for the others until they get their own.
  const codeOf = (program: Program): string => {
    const first = picked[programs[0]!];
    if (picked[program] !== undefined) return picked[program];
    if (program === "SNAP" && holdUntil && !suggestion) return HOLD;
    const follows = first !== undefined && first !== HOLD && !props.notices[program];
    return follows ? first : startingCode(props, program, suggested);
  };
  const meaningFor = (program: Program): number =>
    codes.find(({ code }) => String(code) === codeOf(program))?.meaning ?? 0;
  const meanings = programs.map(meaningFor);
  const chosen = meanings.flatMap((code) => dispositionOf(code) ?? []);
  const needsNotice = programs.some(
    (program) => actionOf(meaningFor(program)) && !props.notices[program],
  );
  const noteMustSay = chosen.find((each) => each.note)?.note;
  // After a notice, the only adverse outcome on offer is the one that it said.
  const optionsFor = (program: Program): Option[] => {
    const said = props.notices[program]?.action;
    return codes
      .filter(({ meaning }) => !said || (actionOf(meaning) ?? said) === said)
      .map(({ code, label }) => [code, `${code} · ${label}`]);
  };

  const pickByKey = (digit: string) => (): void => {
    setPicked(
      Object.fromEntries(programs.map((program) => [program, digit === "0" ? "10" : digit])),
    );
    setKeyed(keyed + 1);
  };
  useShortcuts(
    target.stay ? {} : Object.fromEntries(DIGITS.map((digit) => [digit, pickByKey(digit)])),
  );
  useEffect(() => {
    if (keyed > 0)
      box.current?.querySelector<HTMLElement>("[aria-required=true], [type=submit]")?.focus();
  }, [keyed]);

  return (
    <ActionForm
      action={disposeAction}
      label={`Disposition of alert ${target.alertId}`}
      className="space-y-3"
    >
      <TargetFields {...target} />
      <div ref={box} className="space-y-3">
        {suggestion && suggested && (
          <p className="text-[13px] text-muted">
            Suggested: {suggested.code}, {suggested.label.toLowerCase()}, because {suggestion.why}.
          </p>
        )}
        {programs.map((program) => {
          const hold: Option[] =
            program === "SNAP" && holdUntil ? [[HOLD, `Hold until ${formatDate(holdUntil)}`]] : [];
          return (
            <div key={program} className="space-y-2">
              <SelectField
                name={`code.${program}`}
                label={`${PROGRAM_LABELS[program]} disposition`}
                options={[["", "Choose…"], ...hold, ...optionsFor(program)]}
                value={codeOf(program)}
                onChange={({ target: { value } }) => setPicked({ ...picked, [program]: value })}
              />
              <OutcomeFields
                program={program}
                meaning={meaningFor(program)}
                notice={props.notices[program]}
                exceptions={exceptions[program] ?? []}
                known={props.amounts[program]}
              />
            </div>
          );
        })}
        {needsNotice && (
          <TextField
            aria-required
            type="date"
            name="noticeOn"
            label="Advance notice mailed on"
            hint="If another system sent it. Otherwise write and mail it from here first."
            max={today}
          />
        )}
        <TextArea
          aria-required={Boolean(noteMustSay)}
          name="note"
          rows={2}
          label={noteMustSay ? "Note" : "Note (optional)"}
          hint={noteMustSay && `Say ${noteMustSay}.`}
        />
        {meanings.includes(WRONG_PERSON) && rows.length > 0 && (
          <CheckboxGroup
            name="wrong[]"
            label="Rows that are wrong"
            hint="The others are compared again, and may raise a new alert."
            options={rows}
          />
        )}
        {meanings.includes(WRONG_PERSON) && (
          <Notice tone="warning">
            Saving destroys the source&apos;s record for good. Later records of the same claim,
            employer or account will count for nothing, unless a supervisor reopens this alert.
          </Notice>
        )}
        <SubmitButton>{target.stay ? "Save" : "Save and next"}</SubmitButton>
      </div>
    </ActionForm>
  );
}
