import { afterEach, describe, expect, test, vi } from "vitest";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { alertState, on } from "@/test/alert-states";
import { close } from "./alert-moves";
import {
  actionDueOn,
  claimDueOn,
  earliestEffect,
  readClock,
  replyDueOn,
  usualEffect,
} from "./clocks";

const policy = resolvePolicy();

const MONDAY_AFTER: Record<string, string> = {
  "2027-03-21": "2027-03-22",
  "2027-04-10": "2027-04-12",
  "2027-04-11": "2027-04-12",
  "2027-05-01": "2027-05-03",
};

// From a month's end, over a leap day, over New Year, and over both daylight-saving changes.
describe.each([
  // day 0       +10           +30           +45           end of next quarter
  ["2027-01-31", "2027-02-10", "2027-03-02", "2027-03-17", "2027-06-30"],
  ["2028-02-20", "2028-03-01", "2028-03-21", "2028-04-05", "2028-06-30"],
  ["2028-02-29", "2028-03-10", "2028-03-30", "2028-04-14", "2028-06-30"],
  ["2026-12-28", "2027-01-07", "2027-01-27", "2027-02-11", "2027-03-31"],
  ["2027-03-11", "2027-03-21", "2027-04-10", "2027-04-25", "2027-06-30"],
  ["2027-10-31", "2027-11-10", "2027-11-30", "2027-12-15", "2028-03-31"],
  ["2027-04-01", "2027-04-11", "2027-05-01", "2027-05-16", "2027-09-30"],
])("from %s", (day, tenDays, thirtyDays, fortyFiveDays, nextQuarter) => {
  test("each clock ends on its day, in whatever zone the server is", () => {
    vi.stubEnv("TZ", "America/New_York");
    const match = { receivedOn: day, runOn: null };
    expect(actionDueOn({ ...match, closedCase: false }, policy)).toBe(fortyFiveDays);
    expect(actionDueOn({ ...match, closedCase: true }, policy)).toBe(nextQuarter);
    expect(replyDueOn(day, ["SNAP", "TANF"], policy)).toBe(MONDAY_AFTER[tenDays] ?? tenDays);
    expect(replyDueOn(day, ["SNAP", "MEDICAID"], policy)).toBe(
      MONDAY_AFTER[thirtyDays] ?? thirtyDays,
    );
    expect(earliestEffect(day, policy)).toBe(tenDays);
    expect(claimDueOn(day)).toBe(nextQuarter);

    const increase = {
      outcomes: [{ program: "SNAP" as const, code: 5, monthlyAmount: 100 }],
      note: null,
      noticeOn: null,
    };
    expect(close(alertState(), increase, on(day)).changes.responseDueOn).toBe(thirtyDays);
  });
});

afterEach(() => {
  vi.unstubAllEnvs();
});

test.each([
  [{ profile: "oklahoma" }, "2026-12-02"],
  [{ profile: "oklahoma", actionDays: "20" }, "2026-11-22"],
  [{ profile: "california" }, "2026-12-14"],
])(
  "under %j a file run on 30 October and received on 2 November is due on %s",
  (settings, dueOn) => {
    const match = { receivedOn: "2026-11-02", runOn: "2026-10-30", closedCase: false };
    expect(actionDueOn(match, resolvePolicy(settings))).toBe(dueOn);
  },
);

describe("an alert due on 15 April", () => {
  const read = (today: string, state = {}) => readClock(alertState(state), today, policy);

  test("is on time through that day", () => {
    expect(read("2027-04-07")).toMatchObject({ state: "running", daysLeft: 8 });
    expect(read("2027-04-15")).toMatchObject({ state: "due-soon", daysLeft: 0 });
    expect(read("2027-04-16")).toEqual({ state: "overdue", daysLeft: -1, excused: false });
    expect(read("2027-06-01", { completedOn: "2027-04-15" }).state).toBe("on-time");
    expect(read("2027-06-01", { completedOn: "2027-04-18" })).toMatchObject({
      state: "late",
      daysLate: 3,
    });
  });

  test("is excused only while a third party, asked before then, has not answered", () => {
    const asked = { thirdPartyAskedOn: "2027-04-14" };
    expect(read("2027-04-20", asked).excused).toBe(true);
    expect(read("2027-04-20", { thirdPartyAskedOn: "2027-04-16" }).excused).toBe(false);
    expect(read("2027-04-20", { ...asked, thirdPartyAnsweredOn: "2027-04-19" }).excused).toBe(
      false,
    );
    expect(read("2027-04-20", { referredOn: "2027-04-01" }).excused).toBe(false);
  });
});

test.each([
  ["2027-03-11", "2027-03-22"],
  ["2026-11-16", "2026-11-27"],
  ["2026-12-15", "2026-12-28"],
])("a reply to a letter of %s is due on the working day %s", (sentOn, due) => {
  expect(replyDueOn(sentOn, ["SNAP"], resolvePolicy())).toBe(due);
});

test.each([
  ["2027-03-22", "2027-04-01"],
  ["2027-03-23", "2027-05-01"],
])("a notice of %s usually takes effect on %s", (sentOn, day) => {
  expect(usualEffect(sentOn, resolvePolicy())).toBe(day);
});
