import { LAST_YEAR, QUARTERS_LAYOUT } from "@/lib/core/exchanges/quarters/layout";
import { type Day, yearOf } from "@/lib/core/values/day";
import { Random } from "../random";
import type { Query } from "./sves-response";

const PATTERNS = [
  [10, "CCCC"],
  [2, "CCNN"],
  [2, "CCCN"],
  [2, "AAAA"],
  [1, "SSSS"],
  [1, "ZZCC"],
  [2, "NNNN"],
] as const;

const FIRST_WORKING_AGE = 18;

/** A working life that follows from the SSN alone, so that relatives get one too. */
export function quartersLine({ request }: Query, day: Day): string {
  const random = new Random("quarters", request.ssn!);
  const last = Math.min(LAST_YEAR, yearOf(day) - 1);
  const first = Math.max(yearOf(request.birthDate!) + FIRST_WORKING_AGE, last - random.int(5, 12));
  const years: Record<string, string> = {};
  for (let year = first; year <= last; year++) years[year] = random.weighted(PATTERNS);
  return QUARTERS_LAYOUT.write({ request: { ...request, verifiedSsn: request.ssn }, years });
}
