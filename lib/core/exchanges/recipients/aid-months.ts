import { PROGRAMS, type Participation, type Program } from "@/lib/core/rules/client";
import { type Day, type Month, overlaps, periodOfMonth } from "@/lib/core/values/day";
import { addQuarters, monthsOfTerm, quarterOf } from "@/lib/core/values/quarter";
import { isRefugeeCash } from "./aid-codes";
import type { RecipientValues } from "./layout";

type Flags = RecipientValues["aid"]["months"][number];

export type AidStatus = Pick<Participation, "programs" | "status" | "aid">;

/** The file does not name its quarter. It is due within the next one. Newest month first. */
export function reportedMonths(sentOn: Day): Month[] {
  return monthsOfTerm(addQuarters(quarterOf(sentOn), -1)).toReversed();
}

/** An applicant has received nothing, and nothing says when a case that closed without a date did. */
export function receivedAidIn(month: Month, { status, aid }: AidStatus): boolean {
  if (status === "pending" || (status === "closed" && aid.end === null)) return false;
  return overlaps(aid, periodOfMonth(month));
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
