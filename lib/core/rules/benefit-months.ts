import type { Policy } from "@/lib/core/settings/settings";
import { type Month, addMonths, firstDayOf, monthOf, monthsFrom } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { claimsOn, countedTotal, inMonth, monthsPaid } from "./claims";
import { type Client, budgeted } from "./client";
import type { KnownRecord } from "./facts";
import type { IncomeType } from "./income-types";
import { type Payment, paymentsOf } from "./payments";

const MONTHS_SHOWN = 8;

export interface MonthAmounts {
  month: Month;
  /** Null when no record reaches back that far. */
  source: Cents | null;
  case: Cents;
}

/** A record shows when its amount began, but not when payment stopped. */
function holdsFrom({ facts, asOf }: KnownRecord, income: IncomeType): Month {
  const claim = facts
    .filter((fact) => fact.type === "benefit")
    .find((fact) => fact.income === income);
  if (!claim || claim.pay === "none") return monthOf(asOf);
  return monthsPaid(claim)[0] ?? claim.since ?? monthOf(asOf);
}

/** A record with a history stands for one record for each of its earlier amounts. */
function withHistory(record: KnownRecord): KnownRecord[] {
  const earlier = record.facts.flatMap((fact) =>
    fact.type === "benefit" && fact.pay === "paid"
      ? (fact.earlier ?? []).map((then) => {
          const facts = [{ ...fact, ...then, withheld: null }];
          return { ...record, asOf: firstDayOf(then.since), facts };
        })
      : [],
  );
  return [...earlier, record];
}

/** Null outside the months for which there are checks. */
function paidIn(checks: readonly Payment[], month: Month): Cents | null {
  const months = checks.map(({ fact }) => monthOf(fact.issuedOn));
  if (!months[0] || month < months[0] || month > months.at(-1)!) return null;
  return sum(checks.filter((_, index) => months[index] === month).map(({ fact }) => fact.amount));
}

/** The source beside the budget, month by month, as far as the records tell. */
export function benefitMonths(
  income: IncomeType,
  person: { records: readonly KnownRecord[] } & Pick<Client, "income" | "cases">,
  lastMonth: Month,
  policy: Policy,
  count = MONTHS_SHOWN,
): MonthAmounts[] {
  const records = person.records.flatMap(withHistory);
  const checks = income === "ui" || income === "di" ? paymentsOf(person.records, income) : [];
  return monthsFrom(addMonths(lastMonth, 1 - count), lastMonth).map((month) => {
    const known = records.filter(
      (record) => month === lastMonth || holdsFrom(record, income) <= month,
    );
    const claims = claimsOn(known, income).map(({ fact }) => inMonth(fact, month));
    return {
      month,
      source: claims.length > 0 ? countedTotal(claims, person, policy) : paidIn(checks, month),
      case: budgeted(person.income, income, month),
    };
  });
}
