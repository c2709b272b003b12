import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import { addDays, monthOf } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";
import { type BenefitFigure, benefitFigure } from "./benefits/benefit-figure";
import { diedSince, doubtsSince } from "./benefits/later-reports";
import { checkFits } from "./benefits/pvs-check";
import { isSmallRise, riseLastsUntil } from "./benefits/yearly-rise";
import { claimsOnRecord } from "./claims";
import { activeIn, budgeted } from "./client";
import { type KnownRecord, newsOf, refsOf } from "./facts";
import { type BenefitFinding, amountsAgree } from "./findings/benefit";
import type { Remarks } from "./findings/finding-type";
import type { IncomeType } from "./income-types";
import type { Comparison, Rule, Situation } from "./rule";
import type { ClearingRule } from "./vocabulary";

type BenefitComparison = Comparison & { finding: BenefitFinding & Remarks };

function findingOf(
  income: IncomeType,
  figure: BenefitFigure,
  { client, records }: Situation,
): BenefitFinding & Remarks {
  const { month, amount, alsoAgrees, parts, claims, missing } = figure;
  const leadBecause = [...doubtsSince(records, income), ...figure.leadBecause];
  return {
    type: "benefit",
    income,
    month,
    sourceAmount: amount,
    caseAmount: budgeted(client.income, income, month),
    parts,
    ...(alsoAgrees.length > 0 && { alsoAgrees }),
    ...(leadBecause.length > 0 && { leadBecause }),
    ...(missing.length > 0 && { incomplete: true }),
    ...(claims.some(({ status }) => status === UNKNOWN_CODE) && { unknownStatus: true }),
  };
}

/** News that the figure does not rest on: an older record, or a check that fits what SSA said. */
function clearOldNews(
  finding: BenefitFinding,
  figure: BenefitFigure,
  situation: Situation,
): ClearingRule {
  const { records, policy } = situation;
  const checks = claimsOnRecord(records, finding.income).checks.filter(({ isNews }) => isNews);
  const check = sum(checks.map(({ fact }) => fact.amount));
  if (checks.length === 0 || !checkFits(check, figure.claims, policy)) return "superseded";
  return amountsAgree(finding, policy) && !finding.incomplete ? "agrees" : "repeat";
}

function judge(
  finding: BenefitFinding,
  figure: BenefitFigure,
  situation: Situation,
): Pick<Comparison, "clearedBy" | "recheckOn" | "recheckFor"> {
  const { policy } = situation;
  const { sourceAmount, caseAmount, alsoAgrees = [], incomplete } = finding;
  if (incomplete && sourceAmount <= caseAmount + policy.benefitTolerance) {
    return { clearedBy: "asked-again" };
  }
  if (figure.claims.some(({ status, amount }) => status === UNKNOWN_CODE && amount > 0)) {
    return { clearedBy: null };
  }
  // Around January, SSA shows the old amount as paid beside the new one as due.
  const showsOldAmount = figure.claims.some(({ paidLess }) => paidLess !== undefined);
  const agrees = amountsAgree(finding, policy);
  const mayBeRise = showsOldAmount
    ? !amountsAgree({ ...finding, alsoAgrees: [] }, policy)
    : !agrees;
  const isRise =
    mayBeRise &&
    [sourceAmount, ...alsoAgrees].some((amount) => isSmallRise(amount, caseAmount, policy));
  const until = isRise && riseLastsUntil(figure.claims, situation);
  if (until) return { clearedBy: "cola", recheckOn: addDays(until, 1), recheckFor: "mass-change" };

  const starts = figure.claims.flatMap(({ period }) => period?.start ?? []).sort();
  const recheckOn = starts.find((start) => monthOf(start) > finding.month);
  return { clearedBy: agrees ? "agrees" : null, recheckOn };
}

function compareBenefit(income: IncomeType, situation: Situation): BenefitComparison | null {
  const figure = benefitFigure(income, situation);
  const finding = findingOf(income, figure, situation);
  const isDead = diedSince(situation.records, income);
  if (!isDead && figure.restsOn.some(({ isNews }) => isNews)) {
    const asks = figure.missing.map((claim) => ({ kind: "title-ii", claim }) as const);
    return { finding, records: refsOf(figure.restsOn), asks, ...judge(finding, figure, situation) };
  }
  const news = newsOf(situation.records, "benefit").filter(({ fact }) => fact.income === income);
  if (news.length === 0) return null;
  const clearedBy = isDead ? "superseded" : clearOldNews(finding, figure, situation);
  return { finding, records: refsOf(news), clearedBy };
}

/** The new records, without any of the person's death or that were sent with one and are no later. */
export function newsOfTheLiving({ records }: Situation): KnownRecord[] {
  const news = records.filter((record) => record.isNews);
  const deaths = news.filter((record) => record.facts.some((fact) => fact.type === "death"));
  return news.filter((record) => !deaths.some((death) => death.asOf >= record.asOf));
}

function incomesInNews(situation: Situation): Set<IncomeType> {
  const incomes = new Set<IncomeType>();
  for (const fact of newsOfTheLiving(situation).flatMap((record) => record.facts)) {
    if (fact.type === "benefit") incomes.add(fact.income);
    if (fact.type === "message" && fact.deleted) incomes.add("rsdi");
  }
  return incomes;
}

/** While a claim has not answered, a worker is told once the wait is over. Its answer settles that. */
function reviewOfWait(
  { finding, records, clearedBy }: BenefitComparison,
  overdue: boolean,
): Comparison[] {
  const review = { type: "review", reason: "unanswered", amount: finding.caseAmount } as const;
  if (clearedBy === "asked-again")
    return overdue ? [{ finding: review, records, clearedBy: null }] : [];
  if (finding.incomplete || clearedBy === "superseded" || clearedBy === "repeat") return [];
  const settled = {
    ...review,
    settledBy: "SSA has since answered, and the amount has been compared",
  };
  return [{ finding: settled, records, clearedBy: "agrees", onlyAmends: true }];
}

export const compareBenefits: Rule = (situation) =>
  [...incomesInNews(situation)].flatMap((income) => {
    const compared = compareBenefit(income, situation);
    if (!compared) return [];
    const waited = income === "rsdi" && situation.claimWait;
    return waited ? [compared, ...reviewOfWait(compared, waited === "overdue")] : [compared];
  });

/** A death, its retraction or SSA's own doubt changes how far an unfinished alert can be trusted. */
export const reviseBenefits: Rule = (situation) => {
  const { records } = situation;
  const doubts = newsOf(records, "identity").filter(({ fact }) => !fact.heldBack);
  if (doubts.length + newsOf(records, "death").length === 0) return [];
  return (["rsdi", "ssi"] as const).flatMap((income) => {
    const figure = benefitFigure(income, situation);
    const isCompared = incomesInNews(situation).has(income) && !diedSince(records, income);
    if (figure.restsOn.length === 0 || isCompared) return [];
    const finding = findingOf(income, figure, situation);
    return { finding, records: refsOf(figure.restsOn), clearedBy: "agrees", onlyAmends: true };
  });
};

/** Nobody may get SSI and be in a TANF grant at once. */
export const compareSsiWithTanf: Rule = (situation) => {
  const cases = activeIn(situation.client.cases, "TANF");
  if (cases.length === 0 || !incomesInNews(situation).has("ssi")) return [];
  const { finding, records, clearedBy } = compareBenefit("ssi", situation)!;
  if (clearedBy === "superseded") return [];
  const { sourceAmount: ssi, leadBecause } = finding;
  const duplicate = { type: "duplicate-aid", ssi, overlaps: [], leadBecause } as const;
  const compared = { finding: duplicate, records, cases };
  return [
    ssi > 0
      ? { ...compared, clearedBy: null }
      : { ...compared, clearedBy: "agrees", onlyAmends: true },
  ];
};
