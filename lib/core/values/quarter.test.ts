import { expect, test } from "vitest";
import { addQuarters, formatTerm, monthsOfTerm, periodOfTerm, quarterOf } from "./quarter";

test("finds the quarter of a day or month", () => {
  const dates = ["2026-03-31", "2026-04-01", "2026-09", "2026-12-31"];
  expect(dates.map(quarterOf)).toEqual(["2026Q1", "2026Q2", "2026Q3", "2026Q4"]);
});

test.each([
  ["2026Q1", "2026-01-01", "2026-03-31", 3, "Jan–Mar 2026"],
  ["2026Q2", "2026-04-01", "2026-06-30", 3, "Apr–Jun 2026"],
  ["2026Q4", "2026-10-01", "2026-12-31", 3, "Oct–Dec 2026"],
  ["2025", "2025-01-01", "2025-12-31", 12, "2025"],
])("%s runs from %s to %s", (term, start, end, count, words) => {
  const months = monthsOfTerm(term);
  expect(periodOfTerm(term)).toEqual({ start, end });
  expect([months[0], months.length]).toEqual([start.slice(0, 7), count]);
  expect(formatTerm(term)).toBe(words);
});

test("counts quarters across years", () => {
  expect([-5, -1, 0, 4].map((n) => addQuarters("2026Q1", n))).toEqual([
    "2024Q4",
    "2025Q4",
    "2026Q1",
    "2027Q1",
  ]);
});
