import { AsyncLocalStorage } from "node:async_hooks";
import type { Day } from "@/lib/core/values/day";
import { environment } from "./environment";

const pretendedDay = new AsyncLocalStorage<Day>();

const pretendedMoment = new AsyncLocalStorage<Date>();

const calendars = new Map<string, Intl.DateTimeFormat>();

function realDay(timeZone: string): Day {
  const digits = { year: "numeric", month: "2-digit", day: "2-digit" } as const;
  const calendar =
    calendars.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, ...digits });
  calendars.set(timeZone, calendar);
  const [month, day, year] = calendar.format(new Date()).split("/");
  return `${year}-${month}-${day}`;
}

/** The only place that asks what day it is. */
export function todayIn(timeZone: string): Day {
  return pretendedDay.getStore() ?? environment().fixedToday ?? realDay(timeZone);
}

/** Runs `work` as if on another day, which is how the fictional agency gets its history. */
export function onDay<T>(day: Day, work: () => Promise<T>): Promise<T> {
  return pretendedDay.run(day, work);
}

/** Makes `now` give this moment during `work`. */
export function atMoment<T>(moment: Date, work: () => T): T {
  return pretendedMoment.run(moment, work);
}

/** Office hours on the east coast, in summer and in winter. */
const OFFICE_OPENS = "14:00:00Z";
const OFFICE_DAY_MS = 7 * 60 * 60 * 1000;
const MOMENTS_BY_MIDDAY = 17;

const momentsGiven = new Map<Day, number>();

/** Each comes after the last, and none after closing time, however many are asked for. */
function nextOfficeMoment(day: Day): Date {
  const count = (momentsGiven.get(day) ?? 0) + 1;
  momentsGiven.set(day, count);
  const elapsed = (OFFICE_DAY_MS * count) / (count + MOMENTS_BY_MIDDAY);
  return new Date(Date.parse(`${day}T${OFFICE_OPENS}`) + elapsed);
}

/** The time for the audit log. Under `onDay` it lies in that day's office hours, if they have come. */
export function now(): Date {
  const [moment, day] = [pretendedMoment.getStore(), pretendedDay.getStore()];
  if (moment) return moment;
  return new Date(Math.min(Date.now(), day ? nextOfficeMoment(day).getTime() : Infinity));
}
