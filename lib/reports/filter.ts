import { z } from "zod";
import { PROGRAMS } from "@/lib/core/rules/programs";
import type { Day } from "@/lib/core/values/day";
import { blankAsNull, dayInput, parseInput, textInput } from "@/lib/core/values/input";
import { periodOfTerm, quarterOf } from "@/lib/core/values/quarter";
import { Refusal } from "@/lib/core/values/refusal";

/** Stands for "no worker" and "no office" in a filter, since no user name can hold a colon. */
export const NOBODY = ":none";

const word = blankAsNull(textInput("A filter", 200));

const input = z.object({
  from: blankAsNull(dayInput("The first day")),
  to: blankAsNull(dayInput("The last day")),
  quarter: blankAsNull(z.string().regex(/^\d{4}Q[1-4]$/, "The quarter must be like 2026Q4.")),
  source: word,
  kind: word,
  program: blankAsNull(z.enum(PROGRAMS, `The program must be one of ${PROGRAMS.join(", ")}.`)),
  office: word,
  unit: word,
  worker: word,
});

export type ReportFilter = Omit<z.output<typeof input>, "quarter" | "from" | "to"> & {
  from: Day;
  to: Day;
};

/** The period is this quarter unless given, and never runs past today. */
export function parseReportFilter(query: unknown, today: Day): ReportFilter {
  const { from, to, quarter, ...narrowing } = parseInput(input, query);
  const last = to ?? (quarter ? periodOfTerm(quarter).end : today);
  const period = {
    from: from ?? periodOfTerm(quarter ?? quarterOf(last)).start,
    to: last < today ? last : today,
  };
  if (period.from > period.to)
    throw new Refusal("The period must begin before it ends, and before today.");
  return { ...narrowing, ...period };
}
