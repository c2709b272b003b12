import { z } from "zod";
import { PROGRAMS } from "@/lib/core/rules/programs";
import { parseInput, tickInput } from "@/lib/core/values/input";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";

const NOT_PROGRAMS = "The programs must be among SNAP, TANF, MEDICAID and GA.";

const input = z.object({
  full: tickInput,
  force: tickInput,
  history: tickInput,
  somePrograms: tickInput,
  programs: z.array(z.enum(PROGRAMS, NOT_PROGRAMS), NOT_PROGRAMS).optional(),
});

/** The choices in a form. `checkOptions` then says whether they suit the source. */
export function readOptions(given: unknown): ImportOptions {
  const { somePrograms, programs, ...ticks } = parseInput(input, given);
  // "Only some programs" with none ticked must be refused, and not taken for all of them.
  if (!somePrograms && !programs) return ticks;
  return { ...ticks, programs: PROGRAMS.filter((each) => programs?.includes(each)) };
}
