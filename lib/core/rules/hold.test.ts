import { describe, expect, test } from "vitest";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { alertState, benefitFinding } from "@/test/alert-states";
import { client, income, job } from "@/test/situations";
import type { Finding } from "./findings";
import { holdOf, holdsByItself } from "./hold";

const now = { today: "2027-03-11", policy: resolvePolicy() };

function hire(pay: string | null, hiredOn = "2027-03-01"): Finding {
  return { ...job("Tern", { hiredOn, pay }), countedFrom: hiredOn };
}

function household(rest = {}) {
  const dates = { nextReview: "2027-06-01", certifiedOn: "2026-12-01" };
  return [
    {
      caseId: 1,
      snapReporting: "simplified",
      ...dates,
      members: [client()],
      benefits: [],
      ...rest,
    },
  ];
}

const why = (finding: Finding, ofCase = {}, state = {}) =>
  holdOf(alertState(state), finding, household(ofCase), now)?.why ?? null;

describe("a fresh lead", () => {
  test.each([
    [null, "not-reportable"],
    ["$1,729.00 a month", "not-reportable"],
    ["$1,729.01 a month", null],
    ["$13.40 an hour", "not-reportable"],
    ["$13.41 an hour", null],
    ["$600.00 a week", null],
  ])("paying %s, for one simplified reporter", (pay, expected) => {
    expect(why(hire(pay))).toBe(expected);
  });

  test("is added to what is budgeted", () => {
    const members = [client({ income: [income(800)] })];
    expect(why(hire("$1,000.00 a month"), { members })).toBeNull();
  });

  test("had to be reported by a change reporter", () => {
    expect(why(hire(null), { snapReporting: "change" })).toBeNull();
  });
});

test("a lead waits from its 60th day, whoever reports and whatever it pays", () => {
  const ofCase = { snapReporting: "change" };
  expect(why(hire("$900.00 a week", "2027-01-10"), ofCase)).toBe("old");
  expect(why(hire("$900.00 a week", "2027-01-11"), ofCase)).toBeNull();
});

test.each([
  ["conflicts with the certification", { conflicts: true }],
  ["was lawfully asked about", { askedPrograms: ["SNAP"] }],
  ["is on an application", { caseState: "applying" }],
  ["has waited for one report", { completedOn: "2026-12-02" }],
])("nothing waits that %s", (_, state) => {
  expect(why(hire(null), {}, state)).toBeNull();
});

test("a letter for another program, or bringing the alert back early, does not end the wait", () => {
  expect(why(hire(null), {}, { contactedOn: "2027-03-02", askedPrograms: ["TANF"] })).toBe(
    "not-reportable",
  );
  expect(why(hire(null), {}, { completedOn: "2027-03-02", heldUntil: "2027-06-01" })).toBe(
    "not-reportable",
  );
});

test("what is verified on receipt, would raise benefits or reports a death is never held", () => {
  expect(why(benefitFinding(900, 700))).toBeNull();
  expect(why(benefitFinding(900, 700), {}, { questionable: true })).toBe("not-reportable");
  expect(why(benefitFinding(500, 700), {}, { questionable: true })).toBeNull();
  expect(why({ type: "death", diedOn: "2026-01-01", report: "" })).toBeNull();
});

test("a job is held by itself only if it began after certification, on a case with SNAP alone", () => {
  const byItself = (finding: Finding, ofCase = {}) =>
    holdsByItself(alertState(), finding, household(ofCase), now);
  const insured = client({ cases: [{ ...client().cases[0]!, programs: ["MEDICAID"] }] });
  expect(byItself(hire(null))).toBe(true);
  expect(byItself(hire(null, "2026-12-01"))).toBe(false);
  expect(byItself(hire(null), { certifiedOn: null })).toBe(false);
  expect(byItself(hire("$900.00 a week", "2026-12-15"))).toBe(false);
  expect(byItself(hire(null), { members: [client(), insured] })).toBe(false);
});
