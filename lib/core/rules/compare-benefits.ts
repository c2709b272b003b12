import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import { formatMonth, monthOf } from "@/lib/core/values/day";
import { formatMoney } from "@/lib/core/values/money";
import { currentClaims, inMonth, monthlyTotal } from "./claims";
import { activeIn, budgeted } from "./client";
import { type BenefitFact, evidenceOf, refsOf } from "./facts";
import { type BenefitFinding, amountsAgree } from "./findings/benefit";
import type { IncomeType } from "./income-types";
import type { Comparison, Rule, Situation } from "./rule";

function describeClaim(claim: BenefitFact): BenefitFinding["parts"][number] {
  const label = claim.role?.meaning ?? "Payment";
  if (claim.pay === "none") return { label, text: claim.status };
  const since = claim.since ? ` since ${formatMonth(claim.since)}` : "";
  const how = claim.pay === "included" ? ", paid within the other claim" : since;
  return {
    label,
    text: `${formatMoney(claim.amount)}${claim.income === "rsdi" ? " gross" : ""}${how}`,
  };
}

function isCola(finding: BenefitFinding, fromColaFile: boolean, situation: Situation): boolean {
  const { sourceAmount, caseAmount } = finding;
  const { lastCola, policy } = situation;
  const rise = sourceAmount - caseAmount;
  if (fromColaFile && rise > 0 && rise * 100 <= caseAmount * policy.colaPercent) return true;
  // The case has not caught up with the rise that is already on the mass-change list.
  return (
    lastCola?.income === finding.income &&
    amountsAgree({ ...finding, caseAmount: lastCola.sourceAmount }, policy) &&
    lastCola.caseAmount === caseAmount
  );
}

function compareBenefit(
  income: IncomeType,
  situation: Situation,
): Comparison & { finding: BenefitFinding } {
  const { client, records, policy, receivedOn } = situation;
  const evidence = evidenceOf(records, "benefit").filter(({ fact }) => fact.income === income);
  const current = currentClaims(evidence);
  const month = monthOf(receivedOn);
  const claims = current.map(({ fact }) => inMonth(fact, month));
  const finding: BenefitFinding = {
    type: "benefit",
    income,
    month,
    sourceAmount: monthlyTotal(claims, policy),
    caseAmount: budgeted(client.income, income, month),
    parts: claims.map(describeClaim),
  };
  if (claims.some(({ status }) => status === UNKNOWN_CODE)) finding.unknownStatus = true;

  const starts = claims.flatMap(({ period }) => period?.start ?? []).sort();
  const recheckOn = starts.find((start) => monthOf(start) > month);
  if (!current.some((claim) => claim.isNews)) {
    const news = evidence.filter((claim) => claim.isNews);
    return { finding, records: refsOf(news), clearedBy: "superseded" };
  }
  const fromColaFile = current.some((claim) => claim.isNews && claim.fact.cola);
  const ifDiffering = isCola(finding, fromColaFile, situation) ? "cola" : null;
  const clearedBy = amountsAgree(finding, policy) ? "agrees" : ifDiffering;
  return { finding, records: refsOf(current), recheckOn, clearedBy };
}

/** A record of the person's death raises no income alert, nor do the earlier ones sent with it. */
function incomesInNews({ records }: Situation): Set<IncomeType> {
  const incomes = new Set<IncomeType>();
  const news = records.filter((record) => record.isNews);
  const deaths = news.filter((record) => record.facts.some((fact) => fact.type === "death"));
  for (const record of news) {
    if (deaths.some((death) => death.asOf >= record.asOf)) continue;
    for (const fact of record.facts) if (fact.type === "benefit") incomes.add(fact.income);
  }
  return incomes;
}

export const compareBenefits: Rule = (situation) =>
  [...incomesInNews(situation)].map((income) => compareBenefit(income, situation));

/** Nobody may get SSI and be in a TANF grant at once. */
export const compareSsiWithTanf: Rule = (situation) => {
  const cases = activeIn(situation.client.cases, "TANF");
  if (cases.length === 0 || !incomesInNews(situation).has("ssi")) return [];
  const { finding, records, clearedBy } = compareBenefit("ssi", situation);
  if (clearedBy === "superseded") return [];
  const duplicate = { type: "duplicate-aid", ssi: finding.sourceAmount, overlaps: [] } as const;
  const compared = { finding: duplicate, records, cases };
  if (duplicate.ssi > 0) return [{ ...compared, clearedBy: null }];
  return [{ ...compared, clearedBy: "agrees", onlyAmends: true }];
};
