import type { Policy } from "@/lib/core/settings/settings";
import { distinct } from "@/lib/core/values/collections";
import { formatDate, formatMonth, monthOf } from "@/lib/core/values/day";
import { formatDollars, sum } from "@/lib/core/values/money";
import { formatTerm } from "@/lib/core/values/quarter";
import { maskSsns } from "@/lib/core/values/ssn";
import { claimsOn, inMonth, monthlyTotal, paidSince } from "./claims";
import { type Fact, type KnownRecord, evidenceOf, oldestFirst } from "./facts";
import { summaryOf } from "./findings";
import { describeStay } from "./findings/confinement";
import { INCOME_LABELS, type IncomeType } from "./income-types";
import { paymentsOf } from "./payments";
import { totalsOf } from "./totals";

function benefitHeadline(
  income: IncomeType,
  records: readonly KnownRecord[],
  policy: Policy,
): string {
  const claims = claimsOn(records, income).map(({ fact, asOf }) => inMonth(fact, monthOf(asOf)));
  const total = monthlyTotal(claims, policy);
  const label = INCOME_LABELS[income];
  if (total === 0) return `${label} is not being paid (${claims.at(-1)?.status})`;
  const since = paidSince(claims);
  return `${label} pays ${formatDollars(total)} a month${since ? ` since ${formatMonth(since)}` : ""}`;
}

function headlineOfFact(fact: Fact, records: readonly KnownRecord[], policy: Policy): string {
  switch (fact.type) {
    case "benefit":
      return benefitHeadline(fact.income, records, policy);
    case "job":
      return summaryOf({ ...fact, countedFrom: "" });
    case "confinement":
      return describeStay(fact);
    case "back-pay":
      return `Back pay of ${formatDollars(fact.amount)}`;
    case "confinement-withheld":
      return summaryOf({ type: "review", reason: fact.type });
    case "medicare":
    case "named":
    case "citizenship":
    case "ssn-verified":
    case "ssi-flag":
      return "";
    case "aid-elsewhere":
      return fact.period ? `${fact.state}: ${fact.report}` : fact.report;
    case "payment": {
      const { amount, issuedOn } = paymentsOf(records, fact.income).at(-1)!.fact;
      return `${INCOME_LABELS[fact.income]} last paid ${formatDollars(amount)} on ${formatDate(issuedOn)}`;
    }
    case "total": {
      const terms = evidenceOf(records, "total").filter((each) => each.fact.match === fact.match);
      const term = terms
        .map((each) => each.fact.term)
        .sort()
        .at(-1)!;
      const total = sum(totalsOf({ records }, fact.match, term).map((each) => each.fact.amount));
      return `${formatDollars(total)} in ${formatTerm(term)}`;
    }
    case "message":
      return fact.text;
    default:
      return summaryOf(fact);
  }
}

/** The answer that one source's records give, in a line. Null when there are none. */
export function headlineOf(records: readonly KnownRecord[], policy: Policy): string | null {
  const latest = records.toSorted(oldestFirst).at(-1);
  if (!latest) return null;
  const died = latest.facts.some((fact) => fact.type === "death");
  const facts = latest.facts.filter((fact) => !died || fact.type !== "benefit");
  return maskSsns(
    distinct(facts.map((fact) => headlineOfFact(fact, records, policy)))
      .filter(Boolean)
      .join(". "),
  );
}
