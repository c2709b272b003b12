import type { PoolClient } from "pg";
import type { Day } from "@/lib/core/values/day";
import type { DestroyedKind } from "./kinds";

export const BATCH_SIZE = 2000;

export interface Batch {
  client: PoolClient;
  today: Day;
  /** What was acted on by this day has had its time. It is `$1` in the conditions below. */
  cutoff: Day;
  note(kind: DestroyedKind, count: number | null, fileIds?: number[]): Promise<void>;
}

/** Destroys one batch after a place, and gives the place to go on from, or null at the end. */
export type Sweep = (batch: Batch, after: number[]) => Promise<number[] | null>;

const HOLDS = "legal_hold WHERE lifted_on IS NULL";
const HELD_CASES = `SELECT case_id FROM ${HOLDS} AND case_id IS NOT NULL`;
const HELD_PEOPLE = `
  SELECT person_id FROM ${HOLDS} AND person_id IS NOT NULL
  UNION SELECT person_id FROM membership WHERE case_id IN (${HELD_CASES})`;

export const NO_HOLD = `NOT EXISTS (SELECT FROM ${HOLDS})`;

export const OLD_FILES = "SELECT id FROM incoming_file WHERE received_on <= $1";

export function personIsHeld(id: string): string {
  return `${id} IN (${HELD_PEOPLE})`;
}

/** What is about a whole household is also about each held member of it. */
export function householdIsHeld(id: string): string {
  return `${id} IN (${HELD_CASES} UNION SELECT case_id FROM membership WHERE ${personIsHeld("person_id")})`;
}

/** For an alert or a cleared result. */
export function resultIsHeld(row: string): string {
  return `(${row}.case_id IN (${HELD_CASES}) OR CASE WHEN ${row}.person_id IS NULL
    THEN ${householdIsHeld(`${row}.case_id`)} ELSE ${personIsHeld(`${row}.person_id`)} END)`;
}

/** The alert `a` is unfinished, was closed too lately, or is under a hold. */
export const ALERT_IS_KEPT = `(a.closed_on IS NULL OR a.closed_on > $1 OR ${resultIsHeld("a")})`;
