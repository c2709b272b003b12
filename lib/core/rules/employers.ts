import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import type { BudgetedIncome } from "./client";
import type { Employer } from "./facts";

const LEGAL_ENDINGS = new Set(
  "INC INCORPORATED LLC LLP LP LTD LIMITED CO COMPANY CORP CORPORATION PC PA PLLC PLC".split(" "),
);

/** The name apart from case, accents, punctuation and its legal ending. */
export function plainName(name: string | null): string {
  const words = (name ?? "")
    .normalize("NFD")
    .toUpperCase()
    .replace(/[\p{M}.'’]/gu, "")
    .replace(/\bL L ([CP])\s*$/, "LL$1")
    .split(/[^\p{L}\p{N}]+/u)
    // "&" is dropped as punctuation, so its spelled-out form must go too.
    .filter((word) => word !== "" && word !== "AND");
  while (words.length > 1 && LEGAL_ENDINGS.has(words.at(-1)!)) words.pop();
  return words.join("");
}

/** A spreadsheet drops an EIN's leading zeros, and all zeros is a way to write "none". */
export function einDigits(ein: string | null): string {
  return (ein ?? "").replace(/\D/g, "").replace(/^0+/, "");
}

/** By EIN where both have one, else by name. Two wholly unknown employers count as one matter. */
export function sameEmployer(a: Employer, b: Employer): boolean {
  const [einA, einB] = [einDigits(a.ein), einDigits(b.ein)];
  if (einA && einB) return einA === einB;
  const name = plainName(a.name);
  return name === plainName(b.name) && (name !== "" || einA === einB);
}

function isKnown(employer: Employer): boolean {
  return einDigits(employer.ein) !== "" || plainName(employer.name) !== "";
}

/** Budgeted wages that had not ended before `day`. */
export function wagesSince(income: readonly BudgetedIncome[], day: Day): BudgetedIncome[] {
  return income.filter((row) => row.type === "wages" && (row.end === null || row.end >= day));
}

/** Whether wages from that employer are budgeted, and had not ended before `day`. */
export function isBudgeted(
  income: readonly BudgetedIncome[],
  employer: Employer,
  day: Day,
): boolean {
  return (
    isKnown(employer) &&
    wagesSince(income, day).some((row) =>
      sameEmployer(employer, { name: row.payer, ein: row.payerId }),
    )
  );
}

/** Whether the budget shows a job to be known already. */
export function isReported(
  income: readonly BudgetedIncome[],
  { employer, countedFrom }: { employer: Employer; countedFrom: Day },
  policy: Policy,
): boolean {
  return policy.anyWagesClearNewHire
    ? wagesSince(income, countedFrom).length > 0
    : isBudgeted(income, employer, countedFrom);
}
