import { INCOME_LABELS, type IncomeType } from "@/lib/core/rules/income-types";
import type { Policy } from "@/lib/core/settings/settings";
import { type Month, formatMonth, monthOf } from "@/lib/core/values/day";
import { type Cents, formatDollars, formatMoney } from "@/lib/core/values/money";
import { budgeted } from "../client";
import type { FindingType, SideBySideRow } from "./finding-type";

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
}

type Amounts = Pick<BenefitFinding, "income" | "sourceAmount" | "caseAmount">;

/** A monthly figure made from weekly checks is an estimate, so it gets more room. */
export function amountsAgree(
  { income, sourceAmount, caseAmount }: Amounts,
  policy: Policy,
): boolean {
  const weekly = income === "ui" || income === "di";
  const tolerance = weekly ? policy.weeklyBenefitTolerance : policy.benefitTolerance;
  return Math.abs(sourceAmount - caseAmount) <= tolerance;
}

const VERIFIED_ON_RECEIPT: readonly IncomeType[] = ["rsdi", "ssi", "ui", "di"];

function describeSource({ sourceAmount, unknownStatus }: BenefitFinding): string {
  const paid = `${formatDollars(sourceAmount)} a month`;
  if (unknownStatus) return `has an unknown payment status, so counts as ${paid}`;
  return sourceAmount === 0 ? "not being paid" : paid;
}

function describeCase({ sourceAmount, caseAmount }: BenefitFinding): string {
  if (sourceAmount === caseAmount) return "case agrees";
  return `case has ${caseAmount === 0 ? "none" : formatDollars(caseAmount)}`;
}

export const benefit: FindingType<BenefitFinding> = {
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
  caseAgrees: ({ income, sourceAmount }, { client, policy, today }) =>
    amountsAgree(
      { income, sourceAmount, caseAmount: budgeted(client.income, income, monthOf(today)) },
      policy,
    ),

  summary(finding) {
    return `${INCOME_LABELS[finding.income]} ${describeSource(finding)}; ${describeCase(finding)}`;
  },

  sentence(finding, name) {
    const { income, sourceAmount, caseAmount, unknownStatus } = finding;
    const label = INCOME_LABELS[income].replace(/^(?!Social|SSI)./, (first) => first.toLowerCase());
    const inCase = formatDollars(caseAmount);
    if (unknownStatus) {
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

  sides({ income, month, sourceAmount, caseAmount, parts }, { client, policy, today }) {
    const rows: SideBySideRow[] = [
      {
        label: `Monthly amount, ${formatMonth(month)}`,
        source: formatMoney(sourceAmount),
        case: formatMoney(caseAmount),
        differs: !amountsAgree({ income, sourceAmount, caseAmount }, policy),
      },
    ];
    const budgetedNow = budgeted(client.income, income, monthOf(today));
    if (budgetedNow !== caseAmount) {
      rows.push({
        label: "Monthly amount today",
        source: formatMoney(sourceAmount),
        case: formatMoney(budgetedNow),
        differs: !amountsAgree({ income, sourceAmount, caseAmount: budgetedNow }, policy),
      });
    }
    return [...rows, ...parts.map(({ label, text }) => ({ label, source: text, case: null }))];
  },

  advice({ income, sourceAmount, caseAmount, unknownStatus }) {
    if (unknownStatus) {
      return "Ask SSA what the payment status means before changing the budget. The benefit may still be paid.";
    }
    if (!VERIFIED_ON_RECEIPT.includes(income)) {
      return "Ask the household or the payer to confirm the amount, then budget it in the eligibility system.";
    }
    if (sourceAmount < caseAmount) {
      return "Lower the budgeted amount in the eligibility system. The household may be owed more than it gets, so act promptly.";
    }
    return "Budget the source's amount in the eligibility system. If benefits go down, send an advance notice first.";
  },
};
