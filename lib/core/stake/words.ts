import { type Estimate, benefitAfter } from "@/lib/core/snap/estimate";
import type { Calculation } from "@/lib/core/snap/calculation";
import { type Cents, formatDollars } from "@/lib/core/values/money";

/** "SNAP would fall by about $78 a month" */
export function changeInWords(change: Cents): string {
  if (change === 0) return "SNAP would not change";
  return `SNAP would ${change < 0 ? "fall" : "rise"} by about ${formatDollars(Math.abs(change))} a month`;
}

/** The same, with the two amounts where they are known. */
export function estimateInWords(estimate: Estimate): string {
  const { change, paid, basis } = estimate;
  const after = benefitAfter(estimate);
  if (paid === null || after === null) return `${changeInWords(change)}.`;
  if (change === 0) return `SNAP would stay at ${formatDollars(paid)} a month.`;
  if (after === 0 && basis === "budget")
    return `SNAP of ${formatDollars(paid)} a month would stop.`;
  return `${changeInWords(after - paid)}, from ${formatDollars(paid)} to ${formatDollars(after)}.`;
}

export function whyRough({ basis, paid, before }: Estimate): string | null {
  if (basis === "budget") return null;
  return paid === null
    ? "It is rough, because the case's benefit and budget are not on file."
    : `It is rough, because the budget on file gives ${formatDollars(before.benefit)} and ${formatDollars(paid)} is paid.`;
}

function againstLimit(name: string, income: Cents, limit: Cents): string {
  return `${name} income would be ${formatDollars(income)}, ${income > limit ? "over" : "within"} its limit of ${formatDollars(limit)}.`;
}

function limitsInWords(
  { gross, grossLimit, net, netLimit, fails }: Calculation,
  isRough: boolean,
): string {
  if (netLimit !== null && !isRough && (grossLimit === null || fails === "net")) {
    return againstLimit("Net", net, netLimit);
  }
  return grossLimit === null
    ? "With an elderly or disabled member it has no gross income limit."
    : againstLimit("Gross", gross, grossLimit);
}

/** The household's size, and where it would stand against its limits. */
export function householdInWords({ before, after, basis }: Estimate): string {
  if (after.size < 1) return "Nobody would be left in the household.";
  const size =
    after.size === before.size ? before.size : `${before.size}, which would become ${after.size}`;
  return `Household of ${size}. ${limitsInWords(after, basis === "rough")}`;
}
