import { expect, test } from "vitest";
import { nextScheduled } from "../schedule";
import { type Expectation, nextDeadline } from "./due-days";

type Case = [string, Expectation["rhythm"], byDay: number, grace: number, string[], string, string];

// Each is expected from Monday, November 2, 2026. November 11 and 26 are holidays.
test.each<Case>([
  ["none yet", "daily", 1, 0, [], "2026-11-02", "2026-11-02"],
  ["over a weekend", "daily", 1, 1, ["2026-11-06"], "2026-11-09", "2026-11-10"],
  ["over a holiday", "daily", 1, 0, ["2026-11-10"], "2026-11-12", "2026-11-12"],
  ["come early", "weekly", 3, 2, ["2026-11-02"], "2026-11-11", "2026-11-13"],
  ["come in the next week's days", "weekly", 5, 1, ["2026-11-09"], "2026-11-13", "2026-11-16"],
  ["after missed weeks", "weekly", 3, 1, ["2026-11-17"], "2026-11-25", "2026-11-27"],
  ["not before it was expected", "monthly", 1, 0, [], "2026-12-01", "2026-12-01"],
  ["in a short month", "monthly", 31, 0, ["2026-10-30"], "2026-11-30", "2026-11-30"],
  [
    "always in its grace",
    "monthly",
    31,
    3,
    ["2027-01-04", "2026-12-02"],
    "2027-01-31",
    "2027-02-03",
  ],
  ["twice in a month", "monthly", 10, 0, ["2026-11-03", "2026-11-04"], "2026-12-10", "2026-12-10"],
  ["into the new year", "quarterly", 45, 1, ["2026-10-20"], "2027-02-14", "2027-02-16"],
])("%s (%s)", (_, rhythm, byDay, graceDays, received, dueOn, lateAfter) => {
  const expected = { rhythm, byDay, graceDays, since: "2026-11-02" };
  expect(nextDeadline(expected, received)).toEqual({ dueOn, lateAfter });
});

test("a daily run keeps its time of day when the clocks change", () => {
  const next = (after: string) => nextScheduled("19:00", new Date(after), "America/New_York");
  expect(next("2026-10-31T12:00Z")).toEqual(new Date("2026-10-31T23:00Z"));
  expect(next("2026-10-31T23:00Z")).toEqual(new Date("2026-11-02T00:00Z"));
});
