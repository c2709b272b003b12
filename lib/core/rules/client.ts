import {
  type Day,
  type Month,
  type Period,
  addDays,
  overlaps,
  periodOfMonth,
} from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import type { ClaimNumber } from "./facts";
import type { IncomeType } from "./income-types";
import { samePayer } from "./payers";
import { type Program, isActive } from "./programs";
import { type AidHistory, isIneligible, programsIn, spellsOf, summarizeSpells } from "./spells";

// What the agency itself knows about a person, as the rules need it.

/** A person on a case. */
export interface Participation extends AidHistory {
  caseId: number;
  caseNumber: string;
  officeId?: number | null;
  /** Null when the case has no worker, or an inactive one. */
  worker: string | null;
}

export interface BudgetedIncome extends Period {
  type: IncomeType;
  payer: string | null;
  payerId: string | null;
  monthlyAmount: Cents;
}

export interface Client {
  id: number;
  lastName: string;
  firstName: string | null;
  middleName?: string | null;
  dob: Day;
  /** The Social Security claim that the case names. */
  claim?: ClaimNumber | null;
  /** Set when this id is a second entry of a person on one case, who counts under that other id. */
  countedAs?: number;
  student: boolean;
  protected: boolean;
  /** Lowest case number first. */
  cases: Participation[];
  income: BudgetedIncome[];
}

export const ADULT_AGE = 18;

/** The cases on which the person gets aid in a program today, or has applied for it. */
export function activeIn<P extends Participation>(cases: readonly P[], program: Program): P[] {
  return cases.filter((each) =>
    spellsOf(each).some(
      (spell) => spell.program === program && isActive(spell) && !isIneligible(spell),
    ),
  );
}

/** The cases on which the person was on aid in a period, each with the programs of that period. */
export function onAid(cases: readonly Participation[], period: Period): Participation[] {
  return cases.flatMap((each) => {
    const spells = spellsOf(each).filter((spell) => overlaps(spell, period));
    return spells.length > 0 ? { ...each, programs: programsIn(spells) } : [];
  });
}

/** The same cases, without the spells in which the person was only an ineligible member. */
export function asRecipient(cases: readonly Participation[]): Participation[] {
  return cases.map((each) => {
    const spells = spellsOf(each).filter((spell) => !isIneligible(spell));
    return { ...each, ...summarizeSpells(spells), spells };
  });
}

/** An amount that changes in mid-month is one income, not two. */
function isReplacedBy(row: BudgetedIncome, next: BudgetedIncome): boolean {
  const follows = row.end !== null && next.start !== null && addDays(next.start, -1) === row.end;
  return follows && samePayer(row, next);
}

export function budgeted(income: readonly BudgetedIncome[], type: IncomeType, month: Month): Cents {
  const days = periodOfMonth(month);
  const rows = income.filter((row) => row.type === type && overlaps(row, days));
  const counted = rows.filter((row) => !rows.some((next) => isReplacedBy(row, next)));
  return sum(counted.map((row) => row.monthlyAmount));
}

/** Case 999 is lower than case 1000. */
export const compareCaseNumbers = new Intl.Collator("en-US", { numeric: true }).compare;

/** "Yarborough, Ruben" */
export function listName(person: { lastName: string; firstName: string | null }): string {
  return [person.lastName, person.firstName].filter(Boolean).join(", ");
}

/** "Ruben Yarborough" */
export function fullName(person: { lastName: string | null; firstName: string | null }): string {
  return [person.firstName, person.lastName].filter(Boolean).join(" ");
}

/** Whether the person's income counts for SNAP today, as an ineligible member's does too. */
export function countsForSnap({ cases }: Pick<Client, "cases">): boolean {
  return cases.flatMap(spellsOf).some((spell) => spell.program === "SNAP" && isActive(spell));
}

/** The person as a member of one case, without their others. */
export function onCase(client: Client, caseId: number): Client {
  return { ...client, cases: client.cases.filter((place) => place.caseId === caseId) };
}
