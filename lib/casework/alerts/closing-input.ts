import { z } from "zod";
import { type Closing, type ProgramOutcome, withNoticeTerms } from "@/lib/core/rules/closing";
import { type AgencyCode, dispositionOf, isAsBuiltIn } from "@/lib/core/rules/dispositions";
import { EXCEPTION_IDS } from "@/lib/core/rules/notice-exceptions";
import type { Circumstances } from "@/lib/core/rules/obstacles";
import { PROGRAMS, type Program } from "@/lib/core/rules/programs";
import { blankAsNull, dayInput, dollarsInput, refuseFields } from "@/lib/core/values/input";
import type { StoredAlert } from "./alert-row";
import type { Decision } from "./apply-decision";
import { alertTarget, noteInput } from "./change-alert";

const program = z.enum(PROGRAMS);

export const closingInput = alertTarget.extend({
  code: z.partialRecord(program, blankAsNull(z.coerce.number("Choose a disposition."))).default({}),
  amount: z.partialRecord(program, blankAsNull(dollarsInput("The monthly amount"))).default({}),
  exception: z
    .partialRecord(
      program,
      blankAsNull(z.enum(EXCEPTION_IDS, "Choose an exception from the list.")),
    )
    .default({}),
  note: blankAsNull(noteInput("The note")),
  noticeOn: blankAsNull(dayInput("The day of the advance notice")),
  /** The rows of a household's total that are a wrong match. */
  wrong: z.array(z.string()).default([]),
});

/** What an advance notice of ours has said need not be typed in again. */
export function closingOf(
  { code, amount, exception, note, noticeOn }: z.output<typeof closingInput>,
  alert: StoredAlert,
  programs: readonly Program[],
  { codes, circumstances }: { codes: readonly AgencyCode[]; circumstances: Circumstances },
): Closing {
  const outcomes = programs.map((each): ProgramOutcome => {
    const chosen = codes.find((listed) => listed.code === code[each]);
    if (chosen?.retired)
      throw refuseFields({ [`code.${each}`]: `Code ${chosen.code} is retired.` });
    return {
      program: each,
      code: chosen?.meaning ?? null,
      monthlyAmount: dispositionOf(chosen?.meaning ?? 0)?.amount ? (amount[each] ?? null) : null,
      exception: exception[each],
      ...(chosen && !isAsBuiltIn(chosen) && { agencyCode: chosen.code, agencyLabel: chosen.label }),
    };
  });
  return withNoticeTerms(alert, { outcomes, note, noticeOn }, circumstances);
}

/** What is kept of a closing that has passed its checks. */
export function recordOf({ outcomes, note }: Closing): Pick<Decision, "note" | "outcomes"> {
  return { note, outcomes: outcomes.map((each) => ({ ...each, code: each.code! })) };
}
