import { type Month, formatMonth } from "@/lib/core/values/day";
import { type Cents, formatDollars, formatMoney } from "@/lib/core/values/money";
import type { FindingType, Remarks } from "./finding-type";

/** Something that a worker must look into, with no amounts to compare. */
export interface ReviewFinding {
  type: "review";
  reason: keyof typeof REASONS;
  /** The back pay, or the Social Security that the case budgets while a claim has not answered. */
  amount?: Cents;
  month?: Month | null;
}

interface Wording {
  summary(amount: string): string;
  sentence(name: string, amount: string): string;
  advice: string;
}

const REASONS = {
  "back-pay": {
    summary: (amount) => `Social Security back pay of ${amount}`,
    sentence: (name, amount) => `Social Security reports back pay of ${amount} for ${name}.`,
    advice:
      "Do not budget it as monthly income. For SNAP a lump sum is a resource, not income (7 CFR 273.9(c)(8)). Check each program's rule for lump sums, and whether interim aid is to be repaid from it.",
  },
  "confinement-withheld": {
    summary: () => "SSA has a record of confinement, and withholds its details",
    sentence: (name) =>
      `Social Security has a record of ${name} in jail or prison, but may not share it.`,
    advice:
      "It gives no dates, and may be years old, so nothing may be cut on it. Ask SSA's office or the state's corrections department whether the person is confined now.",
  },
  unanswered: {
    summary: (amount) => `A Social Security claim has not answered; case has ${amount}`,
    sentence: (name, amount) =>
      `The case budgets ${amount} of Social Security for ${name}, and SSA has not answered about a claim that may pay it.`,
    advice:
      "Leave the budget as it is. Ask SSA's office about the other claim, or the household for its award letter.",
  },
  restore: {
    summary: () => "Restore benefits: SSA has retracted a report of death",
    sentence: (name) =>
      `Benefits were ended on a report that ${name} died, and SSA has retracted it.`,
    advice:
      "Restore the benefits at once, back to the day on which they were ended, and tell the household.",
  },
} satisfies Record<string, Wording>;

function wordingOf({ reason }: ReviewFinding): Wording {
  return REASONS[reason];
}

export const review: FindingType<ReviewFinding & Remarks> = {
  kind: () => "review",
  matter: ({ reason }) => `review:${reason}`,
  repeats: (later, earlier) => later.reason !== "restore" && later.amount === earlier.amount,
  amend: (current, { settledBy }) => (settledBy ? { ...current, settledBy } : current),
  reliability: () => "lead",
  outlivesCase: true,
  dueInDays: ({ reason }, policy) => (reason === "restore" ? policy.restoreDays : null),

  summary: (finding) => wordingOf(finding).summary(formatDollars(finding.amount ?? 0)),
  sentence: (finding, name) =>
    wordingOf(finding).sentence(name, formatDollars(finding.amount ?? 0)),
  sides({ reason, amount = 0, month }) {
    if (reason !== "back-pay") return [];
    return [
      { label: "Back pay", source: formatMoney(amount), case: null },
      { label: "Month paid", source: month ? formatMonth(month) : null, case: null },
    ];
  },
  advice: (finding) => wordingOf(finding).advice,
};
