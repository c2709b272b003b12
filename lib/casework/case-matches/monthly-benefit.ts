import { claimsOn, inMonth, monthlyTotal } from "@/lib/core/rules/claims";
import type { KnownRecord } from "@/lib/core/rules/facts";
import type { IncomeType } from "@/lib/core/rules/income-types";
import { monthlyRate, paymentsOf } from "@/lib/core/rules/payments";
import type { Policy } from "@/lib/core/settings/settings";
import { type Month, firstDayOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";

/** What the records say that one benefit pays in a month. Null when none speaks of it. */
export function monthlyBenefit(
  records: readonly KnownRecord[],
  income: IncomeType,
  month: Month,
  policy: Policy,
): Cents | null {
  if (income === "ui" || income === "di") {
    const payments = paymentsOf(records, income);
    const day = [firstDayOf(month), ...payments.map(({ asOf }) => asOf)].sort().at(-1)!;
    return payments.length > 0 ? monthlyRate(payments, day, policy).amount : null;
  }
  const claims = claimsOn(records, income).map(({ fact }) => inMonth(fact, month));
  return claims.length > 0 ? monthlyTotal(claims, policy) : null;
}
