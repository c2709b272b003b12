import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import type { Keys } from "@/lib/core/values/keyed-list";
import type { BudgetedIncome } from "./client";
import type { Employer } from "./facts";
import { einDigits, namesOfEmployer, plainName, sameName } from "./payers";

/** By EIN where both have one, else by name. Two wholly unknown employers count as one matter. */
export function sameEmployer(a: Employer, b: Employer): boolean {
  const [einA, einB] = [einDigits(a.ein), einDigits(b.ein)];
  if (einA && einB) return einA === einB;
  return sameName(a.name, b.name) || (!isKnown(a) && !isKnown(b));
}

/** Two employers that are the same have a key in common, so that thousands need not all be compared. */
export function employerKeys(employer: Employer): Keys {
  if (!isKnown(employer)) return { own: ["unknown"], sought: ["unknown"] };
  const ein = einDigits(employer.ein);
  const names = namesOfEmployer(employer.name);
  const alone = names.map((name) => `alone ${name}`);
  const withEin = names.map((name) => `with an EIN ${name}`);
  return ein
    ? { own: [ein, ...withEin], sought: [ein, ...alone] }
    : { own: alone, sought: [...alone, ...withEin] };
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
