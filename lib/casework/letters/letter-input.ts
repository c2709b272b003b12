import { z } from "zod";
import { PROGRAMS } from "@/lib/core/rules/programs";
import type { LetterOrder } from "@/lib/core/rules/stored-letters";
import { blankAsNull, dayInput, dollarsInput, idInput, textInput } from "@/lib/core/values/input";
import type { Cents } from "@/lib/core/values/money";
import { kindInput, languageInput } from "./wordings";

const program = z.enum(PROGRAMS);

/** What is left out is taken from the alert and the case. */
export const letterInput = z.object({
  kind: kindInput,
  /** The informing notice can go from a case, and the immigration notice from a person, with no alert. */
  alertId: idInput.optional(),
  version: idInput.optional(),
  caseId: idInput.optional(),
  /** Other alerts of the household that the letter also covers. */
  also: z.array(idInput).max(20).default([]),
  language: languageInput.optional(),
  recipient: z.string().max(400, "The address is too long.").optional(),
  /** Whom a third party is asked about, when the alert is about a whole case. */
  personId: idInput.optional(),
  remarks: blankAsNull(textInput("What you add", 800)),
  change: z.partialRecord(program, blankAsNull(z.enum(["reduce", "end"]))).default({}),
  oldAmount: z.partialRecord(program, blankAsNull(dollarsInput("The present amount"))).default({}),
  newAmount: z.partialRecord(program, blankAsNull(dollarsInput("The new amount"))).default({}),
  /** Whose Medicaid changes. */
  persons: z.array(idInput).max(40).default([]),
  replyDueOn: blankAsNull(dayInput("The day to reply by")),
  effectiveOn: blankAsNull(dayInput("The day of the change")),
});

export type LetterInput = z.output<typeof letterInput>;

export function orderOf(input: LetterInput, worker: string | null): LetterOrder {
  const { kind, language, recipient, personId, remarks, replyDueOn, effectiveOn, persons } = input;
  const changes = PROGRAMS.flatMap((each) => {
    const action = input.change[each];
    const amount = (given: LetterInput["oldAmount"]): Cents | null =>
      each === "MEDICAID" ? null : (given[each] ?? null);
    const newAmount = action === "reduce" ? amount(input.newAmount) : null;
    return action ? [[each, { action, oldAmount: amount(input.oldAmount), newAmount }]] : [];
  });
  return {
    kind,
    worker,
    language,
    recipient,
    personId,
    remarks,
    replyDueOn,
    effectiveOn,
    persons,
    changes: Object.fromEntries(changes),
  };
}
