import { Temporal } from "temporal-polyfill";

export const MINUTE_MS = 60_000;
const LONGEST_BACK_OFF_MINUTES = 60;

export const INTERVALS: Readonly<Record<string, string>> = {
  5: "Every 5 minutes",
  15: "Every 15 minutes",
  60: "Every hour",
  240: "Every 4 hours",
};

export function scheduleInWords(schedule: string): string {
  return INTERVALS[schedule] ?? `Every day at ${schedule}`;
}

export function nextScheduled(schedule: string, after: Date, timeZone: string): Date {
  if (INTERVALS[schedule]) return new Date(after.getTime() + Number(schedule) * MINUTE_MS);
  const day = Temporal.Instant.fromEpochMilliseconds(after.getTime())
    .toZonedDateTimeISO(timeZone)
    .toPlainDate();
  const onDay = (days: number): Date =>
    new Date(
      day.add({ days }).toZonedDateTime({ timeZone, plainTime: schedule }).epochMilliseconds,
    );
  return onDay(0) > after ? onDay(0) : onDay(1);
}

/** After 1 minute, then 2, 4 and so on. */
export function nextRetry(failures: number, after: Date): Date {
  const minutes = Math.min(2 ** (failures - 1), LONGEST_BACK_OFF_MINUTES);
  return new Date(after.getTime() + minutes * MINUTE_MS);
}
