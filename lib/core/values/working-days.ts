import { allForYear } from "@18f/us-federal-holidays";
import { type Day, addDays, yearOf } from "./day";

const [SUNDAY, SATURDAY] = [0, 6];

/** Each year is worked out once, because an import may ask for every record. */
const holidaysByYear = new Map<number, ReadonlySet<Day>>();

/** The days on which federal offices close for a holiday (5 U.S.C. 6103). */
function federalHolidays(year: number): ReadonlySet<Day> {
  let days = holidaysByYear.get(year);
  if (!days) {
    // When next New Year's Day is a Saturday, offices close on 31 December of this year.
    const holidays = [...allForYear(year), ...allForYear(year + 1)];
    // Unlike `date`, `dateString` is the same in every time zone.
    days = new Set(holidays.map((holiday) => holiday.dateString));
    holidaysByYear.set(year, days);
  }
  return days;
}

export function isWorkingDay(day: Day): boolean {
  const weekday = new Date(day).getUTCDay();
  return weekday !== SATURDAY && weekday !== SUNDAY && !federalHolidays(yearOf(day)).has(day);
}

export function addWorkingDays(day: Day, count: number): Day {
  if (count === 0) return day;
  const next = addDays(day, 1);
  return addWorkingDays(next, isWorkingDay(next) ? count - 1 : count);
}

/** The day itself, or else the next working day. */
export function workingDayFrom(day: Day): Day {
  return isWorkingDay(day) ? day : addWorkingDays(day, 1);
}
