import { type Day, yearOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { type Quarter, addQuarters, quarterOf } from "@/lib/core/values/quarter";
import type { Calendar } from "../calendar";
import type { Job, Name } from "./person";

/** The weeks in which each of these sources sends a file, oldest first. */
export const RUNS = {
  pvs: [17, 13, 9, 5, 1],
  wage: [15, 2],
  "state-assets": [12, 2],
  irs: [11, 1],
  beer: [10, 0],
  paris: [14, 1],
  disqualified: [16, 12, 8, 4, 0],
  "workers-comp": [16, 12, 8, 4, 0],
};

export type StateSource = keyof typeof RUNS;

/** What an employer pays under the person's SSN. */
export interface Payroll {
  job: Job;
  lastDay: Day | null;
  /** Set when the worker is someone else. */
  name?: Name;
  /** Such an employer reports to SSA, but not to this state. */
  outOfState?: boolean;
}

/** A claim for unemployment or state disability. */
export interface WeeklyClaim {
  benefit: "UI" | "DI";
  begin: Day;
  weekly: Cents;
  /** The person stopped claiming after this many weeks. */
  weeksClaimed?: number;
  /** By the number of the claim's week. */
  earnings?: Record<number, Cents>;
  splitWeek?: number;
}

/** A row for one run of a source, without the person's own columns. */
export interface Listing {
  source: StateSource;
  week: number;
  cells: Record<string, string | null>;
}

/** What the state's own agencies, other states and the IRS hold about a person. */
export interface StateRecords {
  payrolls: Payroll[];
  claims: WeeklyClaim[];
  listings: Listing[];
  /** PVS repeats this person's Social Security. */
  rsdiInPvs: boolean;
}

export function noStateRecords(): StateRecords {
  return { payrolls: [], claims: [], listings: [], rsdiInPvs: false };
}

/** The source's first run in or after a week, or else its latest. */
export function runFrom(source: StateSource, week: number): number {
  return RUNS[source].find((run) => run <= week) ?? RUNS[source].at(-1)!;
}

/** These files are picked up with BENDEX, just after the eligibility system's changes. */
export function runDay(calendar: Calendar, run: number): Day {
  return calendar.bendexDay(run);
}

/** Employers have a month to report, and the runs are a quarter apart. */
export function quarterOfRun(calendar: Calendar, run: number): Quarter {
  const latest = addQuarters(quarterOf(calendar.ago(RUNS.wage.at(-1)! * 7 + 35)), -1);
  return addQuarters(latest, RUNS.wage.indexOf(run) + 1 - RUNS.wage.length);
}

/** The last year for which returns were in before the first of the yearly runs. */
export function taxYear(calendar: Calendar): string {
  return String(yearOf(calendar.ago(180)) - 1);
}
