import { describe, expect, test } from "vitest";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { RECEIVED, client, income, job, news, outcomes, resultsOf } from "@/test/situations";
import { sameEmployer } from "./employers";
import { sideBySideOf, summaryOf } from "./findings";
import { settle } from "./settle";

const wages = (payer: string | null, rest = {}) => [income(900, { type: "wages", payer, ...rest })];

test.each([
  ["Harbor Freight Lines, Inc.", null, "HARBOR FREIGHT LINES", "000000103", true],
  ["O'Neil & Sons, L.L.C.", null, "ONEIL AND SONS", null, true],
  ["Wal-Mart Co. Inc", null, "WALMART", null, true],
  ["Café Añejo", null, "CAFE ANEJO", null, true],
  ["Tern Bakery", "00-0000101", "Tern Holdings", "101", true],
  ["Tern Bakery", "000000101", "Tern Bakery", "000000102", false],
  ["Tern Bakery", null, "Tern Bakery Supply", null, false],
  [null, "000000101", null, null, false],
])("%s (%s) and %s (%s) are one employer: %s", (nameA, einA, nameB, einB, same) => {
  expect(sameEmployer({ name: nameA, ein: einA }, { name: nameB, ein: einB })).toBe(same);
});

describe("a new hire", () => {
  const hired = [news([job("Tern Bakery")])];

  test("is cleared by wages from that employer which had not ended before the hire date", () => {
    const ending = (end: string) => outcomes(hired, { income: wages("Tern Bakery", { end }) });
    expect(ending("2026-10-19")).toEqual(["already-reported"]);
    expect(ending("2026-10-18")).toEqual(["new-job"]);
  });

  test("is cleared by another employer's wages only under Maryland's profile", () => {
    const given = { income: wages("Gull Cafe") };
    expect(outcomes(hired, given)).toEqual(["new-job"]);
    expect(outcomes(hired, { ...given, policy: { profile: "maryland" } })).toEqual([
      "already-reported",
    ]);
  });

  test("from an unknown employer is not cleared by wages from an unnamed one", () => {
    expect(outcomes([news([job(null)])], { income: wages(null) })).toEqual(["new-job"]);
  });

  test("of a student is excluded until the 18th birthday", () => {
    expect(outcomes(hired, { student: true, dob: "2008-11-03" })).toEqual(["excluded-income"]);
    expect(outcomes(hired, { student: true, dob: "2008-11-02" })).toEqual(["new-job"]);
    expect(outcomes(hired, { student: false, dob: "2010-01-01" })).toEqual(["new-job"]);
  });

  test("that is a rehire is not hidden by the first hire, in either order", () => {
    const records = () => ["2026-10-19", "2026-01-05"].map((hiredOn) => job("Tern", { hiredOn }));
    const given = { income: wages("Tern", { end: "2026-03-31" }) };
    for (const jobs of [records(), records().reverse()]) {
      expect(
        outcomes(
          jobs.map((each) => news([each])),
          given,
        ),
      ).toEqual(["new-job"]);
    }
  });

  test("still shows the case as it was, after the job is budgeted and reported again", () => {
    const { finding } = resultsOf(hired, { income: wages("Gull Cafe") })[0]!;
    const person = { income: wages("Tern Bakery") };
    const { joins } = settle(resultsOf(hired, person)[0]!, [{ closed: false, finding }]);
    const now = { client: client(person), policy: resolvePolicy(), today: RECEIVED };
    expect(sideBySideOf(joins[0]!.finding, now)).toMatchObject([
      { label: "Employer", case: "Gull Cafe, $900 a month", differs: true },
      { label: "Today", case: "Tern Bakery, $900 a month", differs: false },
      { label: "Hire date" },
    ]);
  });

  test("gives one result for each employer", () => {
    const records = ["Tern Bakery", "TERN BAKERY INC", "Gull Cafe"].map((name) =>
      news([job(name)]),
    );
    expect(outcomes(records)).toEqual(["new-job", "new-job"]);
  });
});

test.each([
  ["2025-11-02", "new-job"],
  ["2025-11-01", "old-hire"],
])("a hire of %s, received on 2 November 2026, is %s", (hiredOn, expected) => {
  expect(outcomes([news([job("Tern Bakery", { hiredOn })])])).toEqual([expected]);
});

test.each([
  ["KMJ HOLDINGS LLC DBA COPPER KETTLE", "The Copper Kettle", "already-reported"],
  ["KMJ Holdings, L.L.C. d/b/a Copper Kettle", "KMJ Holdings", "already-reported"],
  ["Copper Kettle", "KMJ Holdings Inc DBA The Copper Kettle", "already-reported"],
  ["KMJ HOLDINGS DBA COPPER KETTLE", "Copper Pot", "new-job"],
  ["DBA Systems", "Systems Plus", "new-job"],
])("a hire by %s, with wages budgeted from %s, is %s", (employer, payer, expected) => {
  const budget = [income(900, { type: "wages", payer })];
  expect(outcomes([news([job(employer)])], { income: budget })).toEqual([expected]);
});

test("the budgeted employer's name under another EIN raises the alert, and says so", () => {
  const budget = [income(900, { type: "wages", payer: "Tern Bakery", payerId: "00-0000201" })];
  const [result] = resultsOf([news([job("TERN BAKERY INC", { ein: "000000299" })])], {
    income: budget,
  });
  expect(result!.clearedBy).toBeNull();
  expect(summaryOf(result!.finding)).toContain("may be the budgeted job");
});
