"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { type Target, TargetFields } from "@/components/casework/target-fields";
import { ActionForm, SubmitButton } from "@/components/ui/action-form";
import { CopyButton } from "@/components/ui/copy-button";
import {
  CheckboxGroup,
  type Option,
  SelectField,
  TextArea,
  TextField,
} from "@/components/ui/fields";
import { Notice } from "@/components/ui/notice";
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
import { describeOutcome } from "@/lib/core/rules/outcome-words";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { type Day, formatDate } from "@/lib/core/values/day";
import { parseDollars } from "@/lib/core/values/money";
import { disposeAction } from "./actions";
import { OutcomeFields } from "./outcome-fields";
import { useTypedCode } from "./use-typed-code";

interface DispositionFormProps {
  target: Target;
  codes: AgencyCode[];
  programs: Program[];
  suggestions: Partial<Record<Program, Suggestion>>;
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
  /** Saving is the alert's next step. */
  isNext: boolean;
  /** The case note so far. That of a restricted alert never says its outcome. */
  caseNote: { sofar: string; isRestricted: boolean };
}

type Picks = Partial<Record<Program, string>>;

function suggestedCode(
  { codes, suggestions }: DispositionFormProps,
  program: Program,
): AgencyCode | undefined {
  return codes.find(({ meaning }) => meaning === suggestions[program]?.code);
}

/** Nothing that costs a household is chosen for the worker, unless its notice has said it. */
function startingCode(props: DispositionFormProps, program: Program): string {
  const suggested = suggestedCode(props, program);
  const notice = props.notices[program];
  if (notice?.action) {
    const fits = ({ meaning }: AgencyCode): boolean => actionOf(meaning) === notice.action;
    return String((suggested && fits(suggested) ? suggested : props.codes.find(fits))?.code ?? "");
  }
  return suggested && (notice || !actionOf(suggested.meaning)) ? String(suggested.code) : "";
}

export function DispositionForm(props: DispositionFormProps): ReactNode {
  const { target, codes, programs, suggestions, holdUntil, exceptions, rows, today } = props;
  const box = useRef<HTMLDivElement>(null);
  const [picked, setPicked] = useState<Picks>({});
  const [keyed, setKeyed] = useState<{ isWhole: boolean } | null>(null);

  // The first program's choice stands for the others until they get their own.
  const codeOf = (program: Program): string => {
    const first = picked[programs[0]!];
    if (picked[program] !== undefined) return picked[program];
    if (program === "SNAP" && holdUntil && !suggestions.SNAP) return HOLD;
    const hasItsOwn =
      props.notices[program] || suggestions[program]?.code !== suggestions[programs[0]!]?.code;
    const isWrongMatch = codes.some(
      ({ code, meaning }) => String(code) === first && meaning === WRONG_PERSON,
    );
    const follows = first !== undefined && first !== HOLD && (isWrongMatch || !hasItsOwn);
    return follows ? first : startingCode(props, program);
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

  useTypedCode(target.stay ? [] : codes.map(({ code }) => code), (code, isWhole) => {
    setPicked(Object.fromEntries(programs.map((program) => [program, code])));
    setKeyed({ isWhole });
  });
  useEffect(() => {
    if (!keyed) return;
    // A field would take the next digit as its own.
    const wanted = keyed.isWhole ? "[aria-required=true], [type=submit]" : "[type=submit]";
    box.current?.querySelector<HTMLElement>(wanted)?.focus();
  }, [keyed]);

  function suggestionHint(program: Program): string | undefined {
    const suggested = suggestedCode(props, program);
    if (!suggested || program !== programs[0] || props.notices[program] || !props.isNext)
      return undefined;
    return `Suggested: ${suggested.code}, because ${suggestions[program]!.why}.`;
  }

  /** With the outcome as the form has it now, once every program has one. */
  function caseNote(): string {
    const { sofar, isRestricted } = props.caseNote;
    if (meanings.includes(0)) return sofar;
    const typed = new FormData(box.current!.closest("form")!);
    const outcomes = programs.map((program) => {
      const { code, label, meaning } = codes.find((each) => String(each.code) === codeOf(program))!;
      const noticed = actionOf(meaning) ? props.notices[program]?.monthlyLoss : null;
      return describeOutcome({
        program,
        code: meaning,
        agencyCode: code,
        agencyLabel: label,
        monthlyAmount: parseDollars(String(typed.get(`amount.${program}`))) ?? noticed ?? null,
      });
    });
    return `${sofar}\n${[`${formatDate(today)}: Closed`, ...(isRestricted ? [] : outcomes)].join(". ")}.`;
  }

  return (
    <ActionForm
      action={disposeAction}
      label={`Disposition of alert ${target.alertId}`}
      className="flex min-h-0 flex-col *:[[role=alert]]:mb-2"
    >
      <TargetFields {...target} />
      <div ref={box} className="flex min-h-0 flex-col">
        <div className="-mx-1 min-h-0 space-y-2.5 overflow-y-auto px-1 pb-1">
          {programs.map((program) => {
            const hold: Option[] =
              program === "SNAP" && holdUntil
                ? [[HOLD, `Hold until ${formatDate(holdUntil)}`]]
                : [];
            return (
              <div key={program} className="space-y-2">
                <SelectField
                  name={`code.${program}`}
                  label={`${PROGRAM_LABELS[program]} disposition`}
                  options={[["", "Choose…"], ...hold, ...optionsFor(program)]}
                  hint={suggestionHint(program)}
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
            rows={noteMustSay ? 2 : 1}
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
        </div>
        <div className="sticky bottom-0 flex items-center justify-between gap-2 bg-white py-2.5">
          <SubmitButton
            variant={props.isNext || Object.keys(picked).length > 0 ? "primary" : "secondary"}
          >
            {target.stay ? "Save" : "Save and next"}
          </SubmitButton>
          <CopyButton text={caseNote}>Copy the case note</CopyButton>
        </div>
      </div>
    </ActionForm>
  );
}
