import { meaningOf } from "@/lib/core/records/code-table";
import type { FieldProblem } from "@/lib/core/records/value-type";
import { countOf } from "@/lib/core/values/words";
import { fixedWidthExchange } from "../fixed-width-exchange";
import { readStateData } from "../ssa/state-data";
import { stateOfSvesCode } from "../sves/state-codes";
import { NO_EARNINGS_RECORD, QUARTERS_CONDITION, creditOf } from "./codes";
import { QUARTERS_LAYOUT, type QuartersResponse } from "./layout";

const NO_SSN: FieldProblem = { field: "SSN sent", message: "The record has no SSN (1-18)." };

/** SSA looked, even if it found nothing. After any other condition it must be asked again. */
export function isComplete({ condition }: QuartersResponse): boolean {
  return condition === null || condition === NO_EARNINGS_RECORD;
}

export function describeHistory({ condition, years, early }: QuartersResponse): string {
  if (condition) return meaningOf(QUARTERS_CONDITION, condition);
  const credits = [...Object.values(years).join("")].map(creditOf);
  const counted = (credit: string): number => credits.filter((each) => each === credit).length;
  return [
    `SSA lists ${countOf(counted("earned"), "quarter")} of work`,
    counted("questionable") > 0 && `${counted("questionable")} more in question`,
    early.minimum && `at least ${early.minimum} before 1951`,
  ]
    .filter(Boolean)
    .join(", and ");
}

export const quarters = fixedWidthExchange(
  {
    id: "quarters",
    label: "Quarters of work",
    description: "SSA's history of qualifying quarters",
  },
  {
    maxLength: QUARTERS_LAYOUT.length,
    layoutOf: () => QUARTERS_LAYOUT,
    startFile:
      ({ onLabel }) =>
      (text) => {
        const { values, problems } = QUARTERS_LAYOUT.read(text);
        if (problems.length > 0) return problems;
        const { verifiedSsn, ssn, lastName, firstName, stateCode, stateData } = values.request;
        if (!ssn && !verifiedSsn) return [NO_SSN];
        onLabel({ state: stateOfSvesCode(stateCode ?? "") });
        return {
          ssn: ssn ?? verifiedSsn,
          ...readStateData(stateData),
          lastName,
          firstName,
          facts: [{ type: "message", text: describeHistory(values) }],
        };
      },
  },
);
