import { expect, test } from "vitest";
import * as days from "./day";

test("makes only days and months that exist", () => {
  expect(days.makeDay(2024, 2, 29)).toBe("2024-02-29");
  expect(days.makeDay(2000, 2, 29)).toBe("2000-02-29");
  expect(days.makeDay(1900, 2, 29)).toBeNull();
  expect(days.makeDay(2026, 4, 31)).toBeNull();
  expect(days.makeDay(2026, 1, 0)).toBeNull();
  expect(days.makeDay(NaN, 1, 1)).toBeNull();
  expect(days.makeMonth(2026, 3)).toBe("2026-03");
  expect(days.makeMonth(2026, 13)).toBeNull();
  expect(days.makeMonth(26, 1)).toBeNull();
});

test("recognizes a day only in its ISO form", () => {
  const texts = ["2026-11-02", "2026-02-30", "2026-11", "2026-1-2", "11/02/2026", "2026-11-02T00"];
  expect(texts.filter(days.isDay)).toEqual(["2026-11-02"]);
});

test.each([
  ["2026-11-02", 45, "2026-12-17"],
  ["2026-12-31", 1, "2027-01-01"],
  ["2024-03-01", -1, "2024-02-29"],
  ["2026-03-07", 2, "2026-03-09"],
])("%s and %i days is %s", (from, count, to) => {
  expect(days.addDays(from, count)).toBe(to);
  expect(days.daysBetween(from, to)).toBe(count);
});

test("counts in months", () => {
  expect(days.monthOf("2026-11-02")).toBe("2026-11");
  expect(days.yearOf("2026-11")).toBe(2026);
  expect(days.addMonths("2026-11", 2)).toBe("2027-01");
  expect(days.addMonths("2026-01", -1)).toBe("2025-12");
  expect(days.periodOfMonth("2024-02")).toEqual({ start: "2024-02-01", end: "2024-02-29" });
  expect(days.monthsFrom("2026-11", "2027-01")).toEqual(["2026-11", "2026-12", "2027-01"]);
  expect(days.monthsFrom("2026-11", "2026-10")).toEqual([]);
});

test.each([
  ["2026-01-01", "2026-06-30"],
  ["2026-03-31", "2026-06-30"],
  ["2026-08-15", "2026-12-31"],
  ["2026-11-02", "2027-03-31"],
])("the quarter after that of %s ends on %s", (day, end) => {
  expect(days.endOfNextQuarter(day)).toBe(end);
});

test.each([
  ["2026-11-30", null, true],
  ["2026-12-01", null, false],
  [null, "2026-11-01", true],
  [null, "2026-10-31", false],
  [null, null, true],
])("whether %s to %s overlaps November", (start, end, expected) => {
  const november = days.periodOfMonth("2026-11");
  expect(days.overlaps({ start, end }, november)).toBe(expected);
  expect(days.overlaps(november, { start, end })).toBe(expected);
});

test.each([
  ["2008-11-02", "2026-11-01", 17],
  ["2008-11-02", "2026-11-02", 18],
  ["2008-02-29", "2026-02-28", 17],
  ["2008-02-29", "2026-03-01", 18],
])("born on %s, on %s one is %i", (dob, day, age) => expect(days.ageOn(dob, day)).toBe(age));

test("writes dates for people", () => {
  expect(days.formatMonth("2026-11")).toBe("November 2026");
  expect(days.formatDate("2026-11-02")).toBe("Nov 2, 2026");
  expect(days.formatDate("2026-01")).toBe("Jan 2026");
});

test.each([
  ["2026-08-02", 3, "2026-11-02"],
  ["2026-11-30", 3, "2027-02-28"],
  ["2027-11-30", 3, "2028-02-29"],
  ["2026-02-28", 1, "2026-03-28"],
  ["2026-05-31", -1, "2026-04-30"],
])("%s and %d months is %s", (day, months, expected) => {
  expect(days.monthsLater(day, months)).toBe(expected);
});

test.each([
  ["2026-06-01", "2026-08-31", "from Jun 1, 2026 to Aug 31, 2026"],
  ["2026-06-01", null, "from Jun 1, 2026"],
  [null, "2026-08-31", "until Aug 31, 2026"],
  [null, null, null],
])("words the period from %s to %s", (start, end, expected) => {
  expect(days.formatPeriod({ start, end })).toBe(expected);
});
