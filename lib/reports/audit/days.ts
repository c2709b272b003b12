import { Temporal } from "temporal-polyfill";
import { type Day, isDay } from "@/lib/core/values/day";

/** Both ends count. */
export interface Days {
  from?: Day;
  to?: Day;
}

/** From a URL. What is not a day is passed over. */
export function daysIn(query: { from?: unknown; to?: unknown }): Days {
  const day = (value: unknown): Day | undefined =>
    typeof value === "string" && isDay(value) ? value : undefined;
  return { from: day(query.from), to: day(query.to) };
}

/** The moments that those days span in the agency's zone. */
export function momentsOf({ from, to }: Days, timeZone: string): { gte?: Date; lt?: Date } {
  const start = (day: Day, days: number): Date =>
    new Date(
      Temporal.PlainDate.from(day).add({ days }).toZonedDateTime(timeZone).epochMilliseconds,
    );
  return { gte: from ? start(from, 0) : undefined, lt: to ? start(to, 1) : undefined };
}

function inZone(moment: Date, timeZone: string): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(moment.getTime()).toZonedDateTimeISO(timeZone);
}

export function dayAt(moment: Date, timeZone: string): Day {
  return inZone(moment, timeZone).toPlainDate().toString();
}

/** "2026-11-02T15:04:05-05:00", for files. */
export function timestampAt(moment: Date, timeZone: string): string {
  return inZone(moment, timeZone).toString({ smallestUnit: "second", timeZoneName: "never" });
}
