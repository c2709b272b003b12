import type { Policy } from "@/lib/core/settings/settings";
import { type Month, addMonths, monthOf, monthsFrom } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { currentClaims, inMonth, monthlyTotal } from "./claims";
import { type BudgetedIncome, budgeted } from "./client";
import { type BenefitFact, type Evidence, type KnownRecord, evidenceOf } from "./facts";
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
function holdsFrom({ fact, asOf }: Evidence<BenefitFact>): Month {
  return (fact.pay !== "none" && fact.since) || monthOf(asOf);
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
  person: { records: readonly KnownRecord[]; income: readonly BudgetedIncome[] },
  lastMonth: Month,
  policy: Policy,
): MonthAmounts[] {
  const evidence = evidenceOf(person.records, "benefit").filter(
    ({ fact }) => fact.income === income,
  );
  const checks = income === "ui" || income === "di" ? paymentsOf(person.records, income) : [];
  return monthsFrom(addMonths(lastMonth, 1 - MONTHS_SHOWN), lastMonth).map((month) => {
    const known = evidence.filter((each) => month === lastMonth || holdsFrom(each) <= month);
    const claims = currentClaims(known).map(({ fact }) => inMonth(fact, month));
    return {
      month,
      source: claims.length > 0 ? monthlyTotal(claims, policy) : paidIn(checks, month),
      case: budgeted(person.income, income, month),
    };
  });
}
