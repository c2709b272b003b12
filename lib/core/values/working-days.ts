import { Temporal } from "temporal-polyfill";
import { type Day, addDays } from "./day";

// The federal holidays of 5 U.S.C. 6103, on which federal offices are closed.

const [MONDAY, THURSDAY, FRIDAY] = [1, 4, 5];

const FIXED_HOLIDAYS = ["01-01", "06-19", "07-04", "11-11", "12-25"];

/** Each falls on that weekday in the seven days that start on `from`. */
const MOVING_HOLIDAYS = [
  { month: 1, from: 15, weekday: MONDAY },
  { month: 2, from: 15, weekday: MONDAY },
  { month: 5, from: 25, weekday: MONDAY },
  { month: 9, from: 1, weekday: MONDAY },
  { month: 10, from: 8, weekday: MONDAY },
  { month: 11, from: 22, weekday: THURSDAY },
];

export function isWorkingDay(day: Day): boolean {
  const { dayOfWeek, month, day: date } = Temporal.PlainDate.from(day);
  if (dayOfWeek > FRIDAY) return false;
  // A holiday on a Saturday is kept on the Friday, and one on a Sunday on the Monday.
  const keptFor = addDays(day, dayOfWeek === FRIDAY ? 1 : dayOfWeek === MONDAY ? -1 : 0);
  if ([day, keptFor].some((each) => FIXED_HOLIDAYS.includes(each.slice(5)))) return false;
  return !MOVING_HOLIDAYS.some(
    (each) =>
      each.month === month &&
      each.weekday === dayOfWeek &&
      date >= each.from &&
      date < each.from + 7,
  );
}

export function addWorkingDays(day: Day, count: number): Day {
  if (count === 0) return day;
  const next = addDays(day, 1);
  return addWorkingDays(next, isWorkingDay(next) ? count - 1 : count);
}
