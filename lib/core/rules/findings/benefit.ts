import { INCOME_LABELS, type IncomeType, incomeInWords } from "@/lib/core/rules/income-types";
import type { Policy } from "@/lib/core/settings/settings";
import { type Month, formatMonth, monthOf } from "@/lib/core/values/day";
import { type Cents, formatDollars, formatMoney } from "@/lib/core/values/money";
import { budgeted } from "../client";
import type { CaseNow, FindingType, Remarks, SideBySideRow } from "./finding-type";

export interface BenefitFinding {
  type: "benefit";
  income: IncomeType;
  /** The month whose budget was compared. */
  month: Month;
  sourceAmount: Cents;
  caseAmount: Cents;
  /** How the source's amount was reached. */
  parts: { label: string; text: string }[];
  /** A claim was counted as unpaid only because its payment status is in no table. */
  unknownStatus?: true;
  /** Other amounts that the case may rightly have, such as what is left after a withholding. */
  alsoAgrees?: Cents[];
  /** A claim has not answered, so the source's amount is only the part known. */
  incomplete?: true;
}

type Amounts = Pick<BenefitFinding, "income" | "sourceAmount" | "caseAmount" | "alsoAgrees">;

/** A monthly figure made from weekly checks is an estimate, so it gets more room. */
export function amountsAgree(
  { income, sourceAmount, caseAmount, alsoAgrees = [] }: Amounts,
  policy: Policy,
): boolean {
  const weekly = income === "ui" || income === "di";
  const tolerance = weekly ? policy.weeklyBenefitTolerance : policy.benefitTolerance;
  return [sourceAmount, ...alsoAgrees].some((amount) => Math.abs(amount - caseAmount) <= tolerance);
}

const VERIFIED_ON_RECEIPT: readonly IncomeType[] = ["rsdi", "ssi", "ui"];

/** The budget that stands against it today. An amount that is yet to be paid keeps its own month. */
function budgetNow({ income, month }: BenefitFinding, { client, today }: CaseNow): Cents {
  return budgeted(client.income, income, month > monthOf(today) ? month : monthOf(today));
}

function describeSource({ sourceAmount, unknownStatus, incomplete }: BenefitFinding): string {
  const paid = `${formatDollars(sourceAmount)} a month`;
  if (incomplete)
    return sourceAmount === 0 ? "awaits an answer on another claim" : `at least ${paid}`;
  if (unknownStatus) return `has an unknown payment status, so counts as ${paid}`;
  return sourceAmount === 0 ? "not being paid" : paid;
}

function describeCase({ sourceAmount, caseAmount }: BenefitFinding): string {
  if (sourceAmount === caseAmount) return "case agrees";
  return `case has ${caseAmount === 0 ? "none" : formatDollars(caseAmount)}`;
}

export const benefit: FindingType<BenefitFinding & Remarks> = {
  kind({ sourceAmount, caseAmount }) {
    if (caseAmount === 0) return "unreported-income";
    return sourceAmount === 0 ? "income-ended" : "income-differs";
  },
  matter: ({ income }) => `income:${income}`,
  repeats: (later, earlier) =>
    later.sourceAmount === earlier.sourceAmount &&
    later.caseAmount === earlier.caseAmount &&
    (later.unknownStatus || !earlier.unknownStatus),
  running: true,
  figures: ({ income, sourceAmount, caseAmount }) => ({
    incomeType: income,
    sourceAmount,
    caseAmount,
  }),
  reliability: ({ income }) => (VERIFIED_ON_RECEIPT.includes(income) ? "verified" : "lead"),
  caseAgrees: (finding, now) =>
    !finding.incomplete &&
    !finding.unknownStatus &&
    amountsAgree({ ...finding, caseAmount: budgetNow(finding, now) }, now.policy),

  summary(finding) {
    return `${INCOME_LABELS[finding.income]} ${describeSource(finding)}; ${describeCase(finding)}`;
  },

  sentence(finding, name) {
    const { income, sourceAmount, caseAmount, unknownStatus, incomplete } = finding;
    const label = incomeInWords(income);
    const inCase = formatDollars(caseAmount);
    if (incomplete && sourceAmount > 0) {
      return `${name} gets ${describeSource(finding)} in ${label}. The case budgets ${inCase}.`;
    }
    if (unknownStatus || incomplete) {
      return `${name}'s ${label} ${describeSource(finding)}. The case budgets ${inCase}.`;
    }
    if (sourceAmount === 0) {
      const budget =
        caseAmount === 0 ? "and the case budgets none" : `but the case budgets ${inCase}`;
      return `${name} is being paid no ${label}, ${budget}.`;
    }
    const paid = `${name} gets ${formatDollars(sourceAmount)} a month in ${label}`;
    if (caseAmount === 0) return `${paid}, and the case budgets none of it.`;
    if (caseAmount === sourceAmount) return `${paid}, as the case budgets.`;
    const gap = formatDollars(Math.abs(sourceAmount - caseAmount));
    return `${paid}, ${gap} ${sourceAmount > caseAmount ? "more" : "less"} than the ${inCase} in the case.`;
  },

  sides(finding, now) {
    const { month, sourceAmount, caseAmount, parts } = finding;
    const { policy } = now;
    const rows: SideBySideRow[] = [
      {
        label: `Monthly amount, ${formatMonth(month)}`,
        source: formatMoney(sourceAmount),
        case: formatMoney(caseAmount),
        differs: !amountsAgree(finding, policy),
      },
    ];
    const budgetedNow = budgetNow(finding, now);
    if (budgetedNow !== caseAmount) {
      rows.push({
        label: "Monthly amount today",
        source: formatMoney(sourceAmount),
        case: formatMoney(budgetedNow),
        differs: !amountsAgree({ ...finding, caseAmount: budgetedNow }, policy),
      });
    }
    return [...rows, ...parts.map(({ label, text }) => ({ label, source: text, case: null }))];
  },

  advice({ income, sourceAmount, caseAmount, unknownStatus, incomplete, leadBecause }) {
    if (incomplete) {
      return "Matchdesk has asked SSA about the other claim, and the answer will join this alert. To act sooner, ask the household for its award letter.";
    }
    if (unknownStatus) {
      return "Ask SSA what the payment status means before changing the budget. The benefit may still be paid.";
    }
    if (leadBecause || !VERIFIED_ON_RECEIPT.includes(income)) {
      return "Ask the household or the payer to confirm the amount, then budget it in the eligibility system.";
    }
    if (sourceAmount < caseAmount) {
      return "Lower the budgeted amount in the eligibility system. The household may be owed more than it gets, so act promptly.";
    }
    return "Budget the source's amount in the eligibility system. If benefits go down, send an advance notice first.";
  },
};
