import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { type Period, formatPeriod } from "@/lib/core/values/day";
import { capitalized } from "@/lib/core/values/words";

/** "SNAP, Medicaid" */
export function programList(programs: readonly Program[]): string {
  return programs.map((program) => PROGRAM_LABELS[program]).join(", ");
}

/** Null when both ends are open. */
export function describePeriod(period: Period): string | null {
  const words = formatPeriod(period);
  // A line may break between the dates, but not inside one.
  return words && capitalized(words).replace(/ (?=\d)/g, "\u00a0");
}
