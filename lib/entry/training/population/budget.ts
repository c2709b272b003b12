import { groupBy } from "@/lib/core/values/collections";
import { type Day, addDays, firstDayOf, monthOf, yearOf } from "@/lib/core/values/day";
import { type Calendar, colaDayOf } from "../calendar";
import type { BudgetEntry, Job, Person } from "./person";
import { withCola } from "./social-security";
import { benefitOf, ssaRecordOn, ssiOn } from "./ssa-record";
import { monthlyWages } from "./work";

// What the eligibility system budgets, which follows the truth only when someone enters it.

const SSA = { payer: "Social Security Administration", payerId: null };

export type BudgetRow = BudgetEntry & { end: Day | null };

export function enteredFromMonthOf(day: Day): Pick<BudgetEntry, "enteredOn" | "start"> {
  return { enteredOn: day, start: firstDayOf(monthOf(day)) };
}

export function budgetSocialSecurity(person: Person, day: Day): void {
  const monthlyAmount = benefitOf(ssaRecordOn(person, day));
  person.budget.push({ type: "rsdi", ...SSA, monthlyAmount, ...enteredFromMonthOf(day) });
}

export function budgetSsi(person: Person, day: Day): void {
  const entry = { type: "ssi", ...SSA, ...enteredFromMonthOf(day) } as const;
  person.budget.push({ ...entry, monthlyAmount: ssiOn(person, day) });
  if (day <= colaDayOf(yearOf(day))) return;
  // The mass change for January has been run already.
  const start = `${yearOf(day) + 1}-01-01`;
  person.budget.push({ ...entry, start, monthlyAmount: ssiOn(person, start) });
}

export function budgetWages(person: Person, job: Job, enteredOn: Day): void {
  const { name: payer, ein: payerId } = job.employer;
  const wages = { payer, payerId, monthlyAmount: monthlyWages(job), start: job.hiredOn };
  person.budget.push({ type: "wages", ...wages, enteredOn });
}

function rowsOfOnePayer(entries: readonly BudgetEntry[]): BudgetRow[] {
  const current = entries.filter((entry, place) =>
    entries.slice(place + 1).every((later) => later.start > entry.start),
  );
  return current.map((entry, place) => {
    const next = current[place + 1];
    return { ...entry, end: next ? addDays(next.start, -1) : null };
  });
}

/** The person's income rows as they stood on a day. */
export function budgetOn(person: Person, day: Day): BudgetRow[] {
  const entries = person.budget
    .filter((entry) => entry.enteredOn <= day)
    .sort((a, b) => a.enteredOn.localeCompare(b.enteredOn));
  const byPayer = groupBy(entries, ({ type, payer }) => `${type} ${payer}`);
  return [...byPayer.values()].flatMap(rowsOfOnePayer).filter((row) => row.monthlyAmount > 0);
}

/** The day after each cost-of-living file, every budget that was right is raised for January. */
export function applyMassChanges(person: Person, calendar: Calendar): void {
  if (!person.budget.some(({ payer }) => payer === SSA.payer)) return;
  const lastYear = yearOf(calendar.lastCola);
  for (const year of [lastYear - 1, lastYear]) {
    const colaDay = colaDayOf(year);
    const before = ssaRecordOn(person, addDays(colaDay, -1));
    const change = { enteredOn: addDays(colaDay, 1), start: `${year + 1}-01-01` };
    for (const row of budgetOn(person, colaDay).filter(({ end }) => end === null)) {
      if (row.type === "ssi") {
        person.budget.push({ ...row, ...change, monthlyAmount: ssiOn(person, change.start) });
      } else if (row.type === "rsdi" && row.monthlyAmount === benefitOf(before)) {
        if (year === lastYear && person.missedMassChange) continue;
        const monthlyAmount = benefitOf({ ...before, ...withCola(before, year) });
        person.budget.push({ ...row, ...change, monthlyAmount });
      }
    }
  }
}
