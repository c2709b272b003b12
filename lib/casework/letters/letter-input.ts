import { z } from "zod";
import { PROGRAMS } from "@/lib/core/rules/programs";
import { blankAsNull, dayInput, dollarsInput, idInput, textInput } from "@/lib/core/values/input";
import { kindInput, languageInput } from "./wordings";

const program = z.enum(PROGRAMS);

/** What is left out is taken from the alert and the case. */
export const letterInput = z.object({
  kind: kindInput,
  /** An informing notice can go from a case, with no alert. */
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
  newAmount: z.partialRecord(program, blankAsNull(dollarsInput("The new amount"))).default({}),
  effectiveOn: blankAsNull(dayInput("The day of the change")),
});

export type LetterInput = z.output<typeof letterInput>;
