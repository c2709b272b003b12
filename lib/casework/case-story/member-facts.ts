// One member's latest facts, from every exchange, beside what the case budgets.

import type { StoredMember } from "@/lib/casework/case-matches/load-household";
import { monthlyBenefit } from "@/lib/casework/case-matches/monthly-benefit";
import { sourceLabel } from "@/lib/core/exchanges/source-labels";
import { budgeted } from "@/lib/core/rules/client";
import { type Fact, evidenceOf } from "@/lib/core/rules/facts";
import { headlineOf } from "@/lib/core/rules/headline";
import { INCOME_TYPE_IDS, type IncomeType } from "@/lib/core/rules/income-types";
import { totalsOf } from "@/lib/core/rules/totals";
import { groupBy } from "@/lib/core/values/collections";
import { type Day, formatDate, monthOf } from "@/lib/core/values/day";
import { type Cents, formatDollars, sum } from "@/lib/core/values/money";
import { formatTerm, monthsOfTerm } from "@/lib/core/values/quarter";
import type { PolicyAndDate } from "@/lib/platform/current-policy";

export interface IncomeLine {
  type: IncomeType;
  /** A month. Null when no exchange speaks of it. */
  matched: Cents | null;
  /** Where that comes from. */
  basis: string | null;
  budgeted: Cents;
  differs: boolean;
}

export interface OtherFact {
  source: string;
  asOf: Day;
  says: string;
}

function wagesOf({ client, records }: StoredMember, { today, policy }: PolicyAndDate): IncomeLine {
  const line = {
    type: "wages",
    budgeted: budgeted(client.income, "wages", monthOf(today)),
  } as const;
  const terms = evidenceOf(records, "total").flatMap(({ fact }) =>
    fact.match === "wage" ? fact.term : [],
  );
  const term = terms.sort().at(-1);
  if (!term) return { ...line, matched: null, basis: null, differs: false };
  const total = sum(totalsOf({ records }, "wage", term).map(({ fact }) => fact.amount));
  const months = monthsOfTerm(term).length;
  return {
    ...line,
    matched: Math.round(total / months),
    basis: `${formatDollars(total)} in ${formatTerm(term)}`,
    differs: Math.abs(total - line.budgeted * months) >= policy.snapWageGap,
  };
}

function benefitOf(
  type: IncomeType,
  { client, records }: StoredMember,
  { today, policy }: PolicyAndDate,
): IncomeLine {
  const month = monthOf(today);
  const matched = monthlyBenefit(records, type, month, policy);
  const inCase = budgeted(client.income, type, month);
  const latest = records.find(({ facts }) =>
    facts.some((fact) => "income" in fact && fact.income === type),
  );
  const tolerance =
    type === "ui" || type === "di" ? policy.weeklyBenefitTolerance : policy.benefitTolerance;
  return {
    type,
    matched,
    basis:
      matched !== null && latest
        ? `${sourceLabel(latest.source)}, ${formatDate(latest.asOf)}`
        : null,
    budgeted: inCase,
    differs: matched !== null && Math.abs(matched - inCase) > tolerance,
  };
}

export function incomeLines(member: StoredMember, now: PolicyAndDate): IncomeLine[] {
  return INCOME_TYPE_IDS.map((type) =>
    type === "wages" ? wagesOf(member, now) : benefitOf(type, member, now),
  ).filter((line) => line.matched || line.budgeted);
}

function isBesideIncome(fact: Fact): boolean {
  if (fact.type === "total") return fact.match !== "wage";
  return ["job", "death", "confinement", "aid-elsewhere", "disqualification", "back-pay"].includes(
    fact.type,
  );
}

/** The latest word of each source on anything but a monthly income. */
export function otherFacts({ records }: StoredMember, { policy }: PolicyAndDate): OtherFact[] {
  const beside = records
    .map((record) => ({ ...record, facts: record.facts.filter(isBesideIncome) }))
    .filter(({ facts }) => facts.length > 0);
  return [...groupBy(beside, ({ source }) => source)].map(([source, own]) => ({
    source: sourceLabel(source),
    asOf: own[0]!.asOf,
    says: headlineOf(own, policy)!,
  }));
}
