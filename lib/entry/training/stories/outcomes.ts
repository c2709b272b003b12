import type { ProgramOutcome } from "@/lib/core/rules/closing";
import { amountLabelOf, isDiscontinuance } from "@/lib/core/rules/dispositions";
import type { Program } from "@/lib/core/rules/programs";
import { type Cents, dropCents } from "@/lib/core/values/money";
import { programsOf } from "../population/person";
import type { Matter } from "./plot";

const NO_EFFECT = 8;

/** Rough figures: what a program pays for one person, and how much of new income it takes back. */
const BENEFITS: Record<Program, { perPerson: Cents; reduction: number }> = {
  SNAP: { perPerson: 236_00, reduction: 0.24 },
  TANF: { perPerson: 250_00, reduction: 0.3 },
  GA: { perPerson: 243_00, reduction: 0.3 },
  MEDICAID: { perPerson: 540_00, reduction: 0 },
};

export function outcomesOf(
  { person, code, incomeChange = 0 }: Matter,
  size: number,
): ProgramOutcome[] {
  return programsOf(person).map((program) => {
    const { perPerson, reduction } = BENEFITS[program];
    if (!amountLabelOf(code, program)) return { program, code, monthlyAmount: null };
    if (isDiscontinuance(code)) return { program, code, monthlyAmount: perPerson * size };
    const change = dropCents(Math.min(incomeChange * reduction, perPerson * size * 0.8));
    if (change === 0) return { program, code: NO_EFFECT, monthlyAmount: null };
    return { program, code, monthlyAmount: change };
  });
}
