import { type Day, addDays, firstDayOf, monthOf, monthsFrom, yearOf } from "@/lib/core/values/day";

/** Weeks count back from the day of loading: week 0 is the latest. */
export const FIRST_WEEK = 17;
export const WEEKS = Array.from({ length: FIRST_WEEK + 1 }, (_, index) => FIRST_WEEK - index);

/** A BENDEX file that SSA made after this week's went astray, and came after the next week's. */
export const WEEK_OF_LATE_FILE = 10;

function nearestWorkday(day: Day, step: 1 | -1): Day {
  const isWeekend = [0, 6].includes(new Date(day).getUTCDay());
  return isWeekend ? nearestWorkday(addDays(day, step), step) : day;
}

export function workdayFrom(day: Day): Day {
  return nearestWorkday(day, 1);
}

/** SSA sends the cost-of-living file late in November (BENDEX Handbook 1.230). */
export function colaDayOf(year: number): Day {
  return workdayFrom(`${year}-11-23`);
}

/** The year whose benefit rates and premiums SSA's records show on a day. */
export function rateYearOn(day: Day): number {
  return yearOf(day) + (day >= colaDayOf(yearOf(day)) ? 1 : 0);
}

/** The days of the agency's history. Counting back from today keeps each alert's age the same. */
export class Calendar {
  /** The day the agency began to use Matchdesk. */
  readonly start: Day;
  readonly lastCola: Day;
  /** Thousands of people ask for the same few days, and date arithmetic is slow. */
  private readonly daysAgo = new Map<number, Day>();

  constructor(readonly today: Day) {
    this.start = this.workdayAgo(FIRST_WEEK * 7 + 4);
    this.lastCola = colaDayOf(rateYearOn(today) - 1);
  }

  ago(days: number): Day {
    if (!this.daysAgo.has(days)) this.daysAgo.set(days, addDays(this.today, -days));
    return this.daysAgo.get(days)!;
  }

  workdayAgo(days: number): Day {
    return nearestWorkday(this.ago(days), -1);
  }

  bendexDay(week: number): Day {
    return this.workdayAgo(week * 7);
  }

  /** SSA makes a file the night before it arrives. */
  bendexRun(week: number): Day {
    return addDays(this.bendexDay(week), -1);
  }

  get lateBendexRun(): Day {
    return addDays(this.bendexRun(WEEK_OF_LATE_FILE), 2);
  }

  /** SVES requests go out on the week's BENDEX day, and are answered overnight. */
  svesAnswerDay(week: number): Day {
    return workdayFrom(addDays(this.bendexDay(week), 1));
  }

  /** The agency's first day, and the first workday of each month since. */
  get sdxDays(): Day[] {
    const firsts = monthsFrom(monthOf(this.start), monthOf(this.today)).map((month) =>
      workdayFrom(firstDayOf(month)),
    );
    return [this.start, ...firsts.filter((day) => day > this.start && day <= this.today)];
  }

  newHireDay(week: number): Day {
    return this.workdayAgo(week * 7 + 3);
  }
}
