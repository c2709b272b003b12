import { daysBetween } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { type Term, periodOfTerm } from "@/lib/core/values/quarter";
import { Random } from "../random";
import type { Payroll } from "./state-records";

/** Hours vary, but never so far from the usual that two earners would pass a limit. */
export function wagesIn({ job, lastDay }: Payroll, term: Term): Cents {
  const { start, end } = periodOfTerm(term);
  const first = job.hiredOn > start ? job.hiredOn : start;
  const last = lastDay && lastDay < end ? lastDay : end;
  if (last < first) return 0;
  const hours = ((daysBetween(first, last) + 1) / 7) * job.weeklyHours;
  const share = new Random("hours", job.employer.ein, job.hiredOn, term).int(970, 1020) / 1000;
  return Math.round(hours * share * job.hourlyPay);
}
