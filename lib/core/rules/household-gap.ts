// Weighs what a household was paid in a past quarter or year against what the case accounted for.

import { type Day, type Month, monthOf, monthsLater, periodOfMonth } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { type Quarter, monthsOfTerm, periodOfTerm } from "@/lib/core/values/quarter";
import { type Client, onAid } from "./client";
import type { TotalFact } from "./facts";
import { TOTALS_MATCHES } from "./totals";

/** A member who was on aid in the term, with that one case. */
export interface Earner {
  client: Client;
  /** What the source shows, less what is left out. Null when it has no record of them. */
  paid: Cents | null;
}

export interface Share {
  /** The months of the term in which the member was on aid. Totals for a year count whole. */
  months: Month[];
  /** What was paid in those months, by their share of the term, less their budget. */
  gap: Cents;
}

type Matter = Pick<TotalFact, "match" | "term">;

export function shareOf({ client, paid }: Earner, { match, term }: Matter): Share {
  const all = monthsOfTerm(term);
  const months = all.filter(
    (month) => match !== "wage" || onAid(client.cases, periodOfMonth(month)).length > 0,
  );
  const prorated = Math.round(((paid ?? 0) * months.length) / all.length);
  return { months, gap: prorated - TOTALS_MATCHES[match].budgeted(client, term, months) };
}

/** The household's gap, or one member's where that is larger: one budget must not hide another's job. */
export function largestGap(earners: readonly Earner[], matter: Matter): Cents {
  const gaps = earners.map((earner) => shareOf(earner, matter).gap);
  return Math.max(sum(gaps), ...(matter.match === "wage" ? gaps : []));
}

const MONTHS_WORTH_CORRECTING = 6;

export function isRecent(quarter: Quarter, day: Day): boolean {
  return monthsLater(periodOfTerm(quarter).end, MONTHS_WORTH_CORRECTING) >= day;
}

/**
 * How far wages fell short of the budget, for the members with a wage record who were on aid and
 * budgeted throughout. Zero once their budget has been lowered.
 */
export function wageShortfall(earners: readonly Earner[], quarter: Quarter, today: Day): Cents {
  const matter = { match: "wage", term: quarter } as const;
  const months = monthsOfTerm(quarter);
  const budgetIn = ({ client }: Earner, month: Month): Cents =>
    TOTALS_MATCHES.wage.budgeted(client, quarter, [month]);
  const steady = earners.filter(
    (earner) =>
      earner.paid !== null &&
      shareOf(earner, matter).months.length === months.length &&
      months.every((month) => budgetIn(earner, month) > 0),
  );
  const total = (month: Month): Cents => sum(steady.map((earner) => budgetIn(earner, month)));
  const isLowered = total(monthOf(today)) * months.length < sum(months.map(total));
  return isLowered ? 0 : -sum(steady.map((earner) => shareOf(earner, matter).gap));
}
