import { DISPOSITIONS, dispositionOf } from "@/lib/core/rules/dispositions";
import { type Day, formatPeriod, isDay } from "@/lib/core/values/day";
import { NotFound } from "@/lib/core/values/refusal";
import { Prisma } from "@/lib/generated/prisma/client";
import { AT_RISK, RISKS, type Risk, qcTolerance } from "./at-risk";
import type { ReportContext } from "./report-context";

/** A set of alerts that is counted, and that the count then opens. `where` reads `alertsAsOf`. */
export interface Measure {
  label: string;
  where: Prisma.Sql;
  /** To be in it tells which disposition an alert got. */
  tellsOutcome?: boolean;
  /** Its list has the largest estimate first. */
  isByDollars?: boolean;
}

const CHANGING_CODES = Object.keys(DISPOSITIONS)
  .map(Number)
  .filter((code) => dispositionOf(code)?.adverse || dispositionOf(code)?.amount);

const RUNNING = "completed_on IS NULL";
const CLOSED_IN_PERIOD = "completed AND NOT by_hold";

const FIXED = {
  open: ["Open", "status <> 'closed'"],
  "due-soon": [
    "Due soon",
    `${RUNNING} AND due_on BETWEEN period.last AND period.last + period.soon`,
  ],
  overdue: ["Overdue", `${RUNNING} AND due_on < period.last`],
  "overdue-excused": [
    "Overdue, with an excuse",
    `${RUNNING} AND due_on < period.last AND excusable`,
  ],
  "overdue-unexcused": [
    "Overdue, with no excuse",
    `${RUNNING} AND due_on < period.last AND NOT excusable`,
  ],
  "carried-in": ["Carried in", "existed AND NOT was_completed"],
  raised: ["Alerts raised", "NOT existed"],
  reopened: ["Reopened", `was_completed AND (completed OR ${RUNNING})`],
  completed: ["Completed", "completed"],
  "in-time": ["Completed or held by the due date", "completed AND completed_on <= due_on"],
  "on-time": ["Completed on time", `${CLOSED_IN_PERIOD} AND completed_on <= due_on`],
  "late-excused": [
    "Late, with an excuse",
    `${CLOSED_IN_PERIOD} AND completed_on > due_on AND excusable`,
  ],
  "late-unexcused": [
    "Late, with no excuse",
    `${CLOSED_IN_PERIOD} AND completed_on > due_on AND NOT excusable`,
  ],
  held: ["Held", "completed AND by_hold"],
  "carried-out": ["Carried out", RUNNING],
  "fell-due": ["Fell due", "due_on >= period.first AND due_on < period.last"],
  delayed: [
    "Delayed for a third party",
    "due_on >= period.first AND due_on < period.last AND coalesce(completed_on, 'infinity') > due_on AND excusable",
  ],
  decided: ["Given an outcome", "codes <> '{}'"],
  changed: ["Changed benefits", `codes && '{${CHANGING_CODES.join()}}'`],
  "raised-undecided": ["Raised, with no outcome yet", "NOT existed AND codes = '{}'"],
  "raised-decided": ["Raised, and given an outcome", "NOT existed AND codes <> '{}'"],
  "raised-changed": [
    "Raised, and changed benefits",
    `NOT existed AND codes && '{${CHANGING_CODES.join()}}'`,
  ],
} as const;

/** Each one's label, and the condition that ends in the day to be within the range. */
const RANGES = {
  due: ["Falling due", `${RUNNING} AND due_on`],
  received: ["Open, received", "status <> 'closed' AND received_on"],
  done: ["Completed", "completed_on"],
  came: ["Received", "received_on"],
} as const;

/** Those with a colon take values: `code:4`, `due:2026-11-02:2026-11-08`, and the others likewise. */
export type MeasureName =
  keyof typeof FIXED | Risk | `code:${number}` | `${keyof typeof RANGES}:${Day}:${Day}`;

export function measureOf(name: string): Measure {
  if (Object.hasOwn(FIXED, name)) {
    const [label, where] = FIXED[name as keyof typeof FIXED];
    return { label, where: Prisma.raw(where), tellsOutcome: name.endsWith("changed") };
  }
  if (Object.hasOwn(RISKS, name)) {
    const [label, where] = RISKS[name as Risk];
    const isAtRisk = `id IN (SELECT id FROM (${AT_RISK}) risky WHERE ${where})`;
    return { label, where: Prisma.raw(isAtRisk), isByDollars: true };
  }
  const [kind = "", start = "", end = ""] = name.split(":");
  const disposition = kind === "code" && /^\d{1,2}$/.test(start) && dispositionOf(Number(start));
  if (disposition) {
    return {
      label: disposition.label,
      where: Prisma.sql`NOT existed AND ${Number(start)}::int = ANY(codes)`,
      tellsOutcome: true,
    };
  }
  if (!isDay(start) || !isDay(end) || !Object.hasOwn(RANGES, kind)) {
    throw new NotFound("There is no such figure.");
  }
  const [label, day] = RANGES[kind as keyof typeof RANGES];
  return {
    label: `${label} ${formatPeriod({ start, end })}`,
    where: Prisma.sql`${Prisma.raw(day)} BETWEEN ${start}::date AND ${end}::date`,
  };
}

/** The row named `period`, which measures read. */
export function periodRow(context: ReportContext): Prisma.Sql {
  const { filter, policy } = context;
  return Prisma.sql`(SELECT ${filter.from}::date AS first, ${filter.to}::date AS last,
    ${policy.dueSoonDays}::int AS soon, ${qcTolerance(context)}::int AS tolerance) period`;
}

/** An alert that is overdue and unfinished counts against the share, as one that was finished late does. */
export function timelyOutOf(
  counts: Readonly<Record<string, number>>,
): [timely: number, all: number] {
  const { "in-time": inTime = 0, completed = 0, overdue = 0 } = counts;
  return [inTime, completed + overdue];
}
