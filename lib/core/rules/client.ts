import { type Day, type Month, type Period, overlaps, periodOfMonth } from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import type { IncomeType } from "./income-types";

// What the agency itself knows about a person, as the rules need it.

export const PROGRAM_LABELS = { SNAP: "SNAP", TANF: "TANF", MEDICAID: "Medicaid", GA: "GA" };
export type Program = keyof typeof PROGRAM_LABELS;
export const PROGRAMS = Object.keys(PROGRAM_LABELS) as Program[];

export const STATUS_LABELS = {
  active: "Active",
  pending: "Pending",
  "spend-down": "Spend-down",
  suspended: "Suspended",
  closed: "Closed",
};
export type MemberStatus = keyof typeof STATUS_LABELS;

export interface Participation {
  caseId: number;
  caseNumber: string;
  officeId?: number | null;
  /** Null when the case has no worker, or an inactive one. */
  worker: string | null;
  programs: Program[];
  status: MemberStatus;
  aid: Period;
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
  dob: Day;
  student: boolean;
  protected: boolean;
  /** Lowest case number first. */
  cases: Participation[];
  income: BudgetedIncome[];
}

export const ADULT_AGE = 18;

export function isActive({ status }: { status: string }): boolean {
  return status !== "closed";
}

export function activeIn<P extends Participation>(cases: readonly P[], program: Program): P[] {
  return cases.filter((each) => isActive(each) && each.programs.includes(program));
}

export function onAid(cases: readonly Participation[], period: Period): Participation[] {
  return cases.filter((each) => overlaps(each.aid, period));
}

export function budgeted(income: readonly BudgetedIncome[], type: IncomeType, month: Month): Cents {
  const days = periodOfMonth(month);
  const rows = income.filter((row) => row.type === type && overlaps(row, days));
  return sum(rows.map((row) => row.monthlyAmount));
}

/** Case 999 is lower than case 1000. */
export const compareCaseNumbers = new Intl.Collator("en-US", { numeric: true }).compare;

export function programsOf(cases: readonly Pick<Participation, "programs">[]): Program[] {
  return PROGRAMS.filter((program) => cases.some((each) => each.programs.includes(program)));
}

/** "Yarborough, Ruben" */
export function listName(person: { lastName: string; firstName: string | null }): string {
  return [person.lastName, person.firstName].filter(Boolean).join(", ");
}

/** "Ruben Yarborough" */
export function fullName(person: { lastName: string | null; firstName: string | null }): string {
  return [person.firstName, person.lastName].filter(Boolean).join(" ");
}
