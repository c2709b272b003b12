import { expect, test } from "vitest";
import { addDays } from "./day";
import { addWorkingDays, isWorkingDay } from "./working-days";

test("the weekdays off in 2027 are its federal holidays, and the eve of a Saturday New Year", () => {
  const off = Array.from({ length: 365 }, (_, index) => addDays("2027-01-01", index))
    .filter((day) => new Date(day).getUTCDay() % 6 !== 0 && !isWorkingDay(day))
    .map((day) => day.slice(5));
  expect(off.join(" ")).toBe(
    "01-01 01-18 02-15 05-31 06-18 07-05 09-06 10-11 11-11 11-25 12-24 12-31",
  );
});

test.each([
  ["2026-11-02", "2026-11-05"],
  ["2026-11-06", "2026-11-12"],
  ["2026-11-07", "2026-11-12"],
  ["2026-11-24", "2026-11-30"],
])("three working days after %s is %s", (from, to) => {
  expect(addWorkingDays(from, 3)).toBe(to);
});

test("Juneteenth is a holiday from 2021", () => {
  expect(["2020-06-19", "2021-06-18"].map(isWorkingDay)).toEqual([true, false]);
});
