// The SNAP dollars a month behind unfinished alerts, as they stand today.

import { standardsFor } from "@/lib/core/snap/standards";
import { monthOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { Prisma } from "@/lib/generated/prisma/client";
import type { PolicyAndDate } from "@/lib/platform/current-policy";

/**
 * The alerts that count. One job can stand behind a hire and two quarters' wages, so a case counts
 * once in each direction, at its largest estimate. Held alerts are counted apart.
 */
export const AT_RISK = `
  SELECT a.* FROM alert a
  WHERE a.closed_on IS NULL AND a.snap_change <> 0 AND NOT EXISTS (
    SELECT FROM alert other
    WHERE other.case_id = a.case_id AND other.closed_on IS NULL
      AND (other.status = 'held') = (a.status = 'held') AND sign(other.snap_change) = sign(a.snap_change)
      AND (abs(other.snap_change), -other.id) > (abs(a.snap_change), -a.id))`;

/** Each one's label, and its condition on a row of `AT_RISK` beside the row named `period`. */
export const RISKS = {
  overpaid: ["May be overpaid", "status <> 'held' AND snap_change < 0"],
  underpaid: ["May be underpaid", "status <> 'held' AND snap_change > 0"],
  "over-tolerance": [
    "Over the Quality Control tolerance",
    "status <> 'held' AND abs(snap_change) > period.tolerance",
  ],
  rough: ["Estimated roughly", "status <> 'held' AND snap_basis = 'rough'"],
  "held-stake": ["Held, with dollars at stake", "status = 'held'"],
} as const;

export type Risk = keyof typeof RISKS;

export function qcTolerance({ today, policy }: PolicyAndDate): Cents {
  return Math.round(standardsFor(monthOf(today), policy).qcTolerance * 100);
}

/** For each risk, its count of cases under its name, and its dollars under that name with a "$". */
export const RISK_COUNTS = Prisma.raw(
  Object.entries(RISKS)
    .map(
      ([name, [, where]]) =>
        `'${name}', count(*) FILTER (WHERE ${where}), '${name}$', coalesce(sum(abs(snap_change)) FILTER (WHERE ${where}), 0)`,
    )
    .join(),
);
