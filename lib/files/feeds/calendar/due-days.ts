import { Temporal } from "temporal-polyfill";
import { type Day, addDays, firstDayOf, monthOf, monthsLater } from "@/lib/core/values/day";
import { periodOfTerm, quarterOf } from "@/lib/core/values/quarter";
import { addWorkingDays, isWorkingDay } from "@/lib/core/values/working-days";

export const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

interface Periods {
  label: string;
  /** The most days that one has. */
  length: number;
  startOf(day: Day): Day;
  next(start: Day): Day;
}

function latestWorkingDay(day: Day): Day {
  return isWorkingDay(day) ? day : latestWorkingDay(addDays(day, -1));
}

export const RHYTHMS = {
  daily: {
    label: "Every working day",
    length: 1,
    startOf: latestWorkingDay,
    next: (start) => addWorkingDays(start, 1),
  },
  weekly: {
    label: "Weekly",
    length: 7,
    startOf: (day) => addDays(day, 1 - Temporal.PlainDate.from(day).dayOfWeek),
    next: (start) => addDays(start, 7),
  },
  monthly: {
    label: "Monthly",
    length: 31,
    startOf: (day) => firstDayOf(monthOf(day)),
    next: (start) => monthsLater(start, 1),
  },
  quarterly: {
    label: "Quarterly",
    length: 92,
    startOf: (day) => periodOfTerm(quarterOf(day)).start,
    next: (start) => monthsLater(start, 3),
  },
} satisfies Record<string, Periods>;

export interface Expectation {
  rhythm: keyof typeof RHYTHMS;
  byDay: number;
  /** Working days. */
  graceDays: number;
  /** Nothing was due before this day. */
  since: Day;
}

export interface Deadline {
  dueOn: Day;
  lateAfter: Day;
}

export function expectationInWords({ rhythm, byDay }: Expectation): string {
  const { label } = RHYTHMS[rhythm];
  if (rhythm === "daily") return label;
  return `${label}, by ${rhythm === "weekly" ? WEEKDAYS[byDay - 1] : `day ${byDay}`}`;
}

/** The deadline of the first period that still lacks its file, given the days on which files came. */
export function nextDeadline(expected: Expectation, received: readonly Day[]): Deadline {
  const { startOf, next } = RHYTHMS[expected.rhythm];
  function deadlineOf(start: Day): Deadline {
    const [wanted, last] = [addDays(start, expected.byDay - 1), addDays(next(start), -1)];
    const dueOn = wanted < last ? wanted : last;
    return { dueOn, lateAfter: addWorkingDays(dueOn, expected.graceDays) };
  }

  let open = startOf(expected.since);
  if (deadlineOf(open).dueOn < expected.since) open = next(open);
  for (const day of received.toSorted()) {
    if (day < open) continue;
    // January's file, come on February 2 within its grace, must not pass for February's.
    const isOwed = expected.rhythm !== "daily" && day <= deadlineOf(open).lateAfter;
    open = next(isOwed ? open : startOf(day));
  }
  return deadlineOf(open);
}
