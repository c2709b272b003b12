import { PROGRAMS, type Program } from "@/lib/core/rules/programs";
import {
  type AidHistory,
  isIneligible,
  programsIn as programsOfSpells,
  spellsOf,
} from "@/lib/core/rules/spells";
import { type Day, type Month, overlaps, periodOfMonth } from "@/lib/core/values/day";
import { addQuarters, monthsOfTerm, quarterOf } from "@/lib/core/values/quarter";
import { isRefugeeCash } from "./aid-codes";
import type { RecipientValues } from "./layout";

type Flags = RecipientValues["aid"]["months"][number];

/** The file does not name its quarter. It is due within the next one. Newest month first. */
export function reportedMonths(sentOn: Day): Month[] {
  return monthsOfTerm(addQuarters(quarterOf(sentOn), -1)).toReversed();
}

/**
 * An applicant or an ineligible member has received nothing. Nor does anything say when a closed
 * spell did that was given no dates.
 */
export function programsReceivedIn(month: Month, history: AidHistory): Program[] {
  const received = spellsOf(history).filter((spell) => {
    const undated =
      spell.status === "closed" &&
      (spell.end === null || (spell.endAssumed && spell.start === null));
    return (
      spell.status !== "pending" &&
      !isIneligible(spell) &&
      !undated &&
      overlaps(spell, periodOfMonth(month))
    );
  });
  return programsOfSpells(received);
}

export function flagsOf(programs: readonly Program[]): Flags {
  const flag = (program: Program): string => (programs.includes(program) ? "1" : "0");
  return {
    afdc: flag("TANF"),
    foodStamps: flag("SNAP"),
    generalRelief: flag("GA"),
    other: flag("MEDICAID"),
  };
}

/** "Other aid" is Medicaid, unless the aid code shows it to be cash. */
export function programsIn(flags: Flags, aidCode: string | null): Program[] {
  const otherIsCash = isRefugeeCash(aidCode);
  const received: Record<Program, boolean> = {
    SNAP: flags.foodStamps === "1",
    TANF: flags.afdc === "1",
    MEDICAID: flags.other === "1" && !otherIsCash,
    GA: flags.generalRelief === "1" || (flags.other === "1" && otherIsCash),
  };
  return PROGRAMS.filter((program) => received[program]);
}
