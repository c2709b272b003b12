import type { KnownRecord, PaymentFact } from "@/lib/core/rules/facts";
import { paymentsOf, remainingOn } from "@/lib/core/rules/payments";
import { distinct, groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { CHECK_INCOMES } from "./stopped-claims";

/** One payment as the person got it. */
export interface Check {
  issuedOn: Day;
  number: string | null;
  amount: Cents;
  /** More than one when the payer split it for its own accounts. */
  parts: Cents[];
  weeksEnding: Day[];
  reportedEarnings: Cents | null;
  status: string | null;
}

/** An unemployment or state disability claim. */
export interface CheckClaim {
  income: PaymentFact["income"];
  began: Day | null;
  maximum: Cents | null;
  weeklyAmount: Cents | null;
  remaining: Cents | null;
  /** Newest first. */
  checks: Check[];
}

function toCheck(rows: readonly PaymentFact[]): Check {
  const parts = rows.map((row) => row.amount);
  // Earnings belong to a week, however many rows repeat them.
  const byWeek = new Map(
    rows.flatMap(({ weekEnding, reportedEarnings }, index) =>
      reportedEarnings === null ? [] : [[weekEnding ?? index, reportedEarnings] as const],
    ),
  );
  return {
    issuedOn: rows[0]!.issuedOn,
    number: rows[0]!.checkNumber,
    amount: sum(parts),
    parts,
    weeksEnding: distinct(rows.flatMap((row) => row.weekEnding ?? [])).sort(),
    reportedEarnings: byWeek.size > 0 ? sum([...byWeek.values()]) : null,
    status: rows.findLast((row) => row.status)?.status ?? null,
  };
}

export function checkClaims(records: readonly KnownRecord[]): CheckClaim[] {
  return CHECK_INCOMES.flatMap((income) => {
    const rows = paymentsOf(records, income).map(({ fact }) => fact);
    if (rows.length === 0) return [];
    const latest = <K extends keyof PaymentFact>(name: K): PaymentFact[K] | null =>
      rows.findLast((row) => row[name] !== null)?.[name] ?? null;
    const checks = groupBy(rows, (row) => `${row.issuedOn} ${row.checkNumber ?? row.amount}`);
    return {
      income,
      began: latest("claimBegin"),
      maximum: latest("maximum"),
      weeklyAmount: latest("weeklyAmount"),
      remaining: remainingOn(rows),
      checks: [...checks.values()].map(toCheck).reverse(),
    };
  });
}
