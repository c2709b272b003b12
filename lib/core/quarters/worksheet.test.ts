import { describe, expect, test } from "vitest";
import { QUARTERS_LAYOUT } from "@/lib/core/exchanges/quarters/layout";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { CUSTOMER_YEARS, SPOUSE_YEARS, fullYears, quartersLine } from "@/test/quarters-files";
import type { Earner, Relationship } from "./vocabulary";
import { followUpDays, outcomesAllowed, referralForms, workOut } from "./worksheet";

const NOW = { policy: resolvePolicy(), today: "2026-08-10" };

function earner(
  given: Parameters<typeof quartersLine>[0] | null,
  more: Partial<Earner> = {},
): Earner {
  const history = given && QUARTERS_LAYOUT.read(quartersLine(given)).values;
  return {
    name: "Ida",
    relationship: null,
    history,
    hasSsn: true,
    benefits: [],
    entries: [],
    cautions: [],
    ...more,
  };
}

function related(relation: Relationship["relation"], more: Partial<Relationship> = {}) {
  return { relationship: { relation, marriedOn: null, divorced: false, diedOn: null, ...more } };
}

const sheet = (earners: Earner[], dob = "1960-01-02", now = NOW) => workOut(earners, dob, now);

const counting = (one: Earner, dob?: string, now = NOW) =>
  sheet([one], dob, now).earners[0]!.quarters.flatMap((each) =>
    each.verdict === "counts" ? each.quarter : [],
  );

test("Maryland's worked case gives 27 own quarters and 17 of the spouse's", () => {
  const result = sheet([
    earner({ years: CUSTOMER_YEARS }),
    earner({ years: SPOUSE_YEARS }, related("spouse", { marriedOn: "1991-06-15" })),
  ]);
  expect(result.earners.map(({ counted }) => counted)).toEqual([27, 17]);
  expect(result).toMatchObject({ counted: 44, questionable: 0, answer: "met" });
});

describe("each relationship's first and last quarter", () => {
  test.each([
    ["a parent, from before birth", "1990-05-20", related("parent"), "1980Q1", "2008Q2"],
    [
      "a parent, with 18 on a quarter's first day",
      "1990-04-01",
      related("parent"),
      "1980Q1",
      "2008Q1",
    ],
    ["a parent, with 18 on its second day", "1990-04-02", related("parent"), "1980Q1", "2008Q2"],
    ["a parent of a leap-day child", "1992-02-29", related("parent"), "1980Q1", "2010Q1"],
    [
      "a stepparent",
      "1990-05-20",
      related("stepparent", { marriedOn: "1999-09-30" }),
      "1999Q3",
      "2008Q2",
    ],
    [
      "a stepparent married before the birth",
      "1990-05-20",
      related("stepparent", { marriedOn: "1989-01-05" }),
      "1990Q2",
      "2008Q2",
    ],
    [
      "a stepparent who died",
      "1990-05-20",
      related("stepparent", { marriedOn: "1999-10-01", diedOn: "2003-01-01" }),
      "1999Q4",
      "2003Q1",
    ],
    ["a spouse", "1960-01-02", related("spouse", { marriedOn: "1991-03-31" }), "1991Q1", "2025Q4"],
    [
      "a spouse who died",
      "1960-01-02",
      related("spouse", { marriedOn: "1991-04-01", diedOn: "2001-07-01" }),
      "1991Q2",
      "2001Q3",
    ],
  ])("%s", (_, dob, relationship, first, last) => {
    const quarters = counting(earner({ years: fullYears(1980, 2025) }, relationship), dob);
    expect([quarters[0], quarters.at(-1)]).toEqual([first, last]);
  });

  test.each([
    ["a divorced spouse", related("spouse", { marriedOn: "2009-01-01", divorced: true })],
    [
      "a divorced spouse who later died",
      related("spouse", { marriedOn: "2009-01-01", divorced: true, diedOn: "2020-01-01" }),
    ],
    ["a divorced stepparent", related("stepparent", { marriedOn: "1999-01-01", divorced: true })],
    [
      "a stepparent married on the 18th birthday",
      related("stepparent", { marriedOn: "2008-05-20" }),
    ],
  ])("%s gives none, and is not waited for", (_, relationship) => {
    expect(counting(earner({ years: fullYears(1980, 2025) }, relationship), "1990-05-20")).toEqual(
      [],
    );
    expect(sheet([earner(null, relationship)], "1990-05-20").answer).toBe("not-met");
  });
});

describe("means-tested benefits", () => {
  const years = fullYears(1996, 1997);
  const benefits = [{ from: "1996Q3", to: "1997Q2", name: "SNAP" }];

  test("cost quarters only after 1996, and the reason is given", () => {
    expect(counting(earner({ years }, { benefits }))).toEqual([
      "1996Q1",
      "1996Q2",
      "1996Q3",
      "1996Q4",
      "1997Q3",
      "1997Q4",
    ]);
    expect(sheet([earner({ years }, { benefits })]).earners[0]!.quarters[4]).toEqual({
      quarter: "1997Q1",
      verdict: "benefit",
      reason: "Wages (C). Had SNAP",
    });
  });

  test("a worker's entry overrules our records either way", () => {
    const entries = [
      {
        type: "no-benefit" as const,
        from: "1997Q1",
        to: "1997Q1",
        evidence: "Emergency care only",
      },
      { type: "benefit" as const, from: "1997Q4", to: "1997Q4", evidence: "TANF in Ohio" },
    ];
    expect(counting(earner({ years }, { benefits, entries })).slice(4)).toEqual([
      "1997Q1",
      "1997Q3",
    ]);
  });
});

describe("proof of earnings", () => {
  const proved = (from: string, dollars: number, years = {}) =>
    earner(
      { years },
      { entries: [{ type: "earnings", from, amount: dollars * 100, evidence: "W-2" }] },
    );

  test.each([
    ["2025Q1", 1809, []],
    ["2025Q1", 1810, ["2025Q1"]],
    ["2025Q4", 3620, ["2025Q3", "2025Q4"]],
    ["2025Q1", 90_000, ["2025Q1", "2025Q2", "2025Q3", "2025Q4"]],
    ["2026Q1", 90_000, ["2026Q1", "2026Q2", "2026Q3"]],
    ["1978Q1", 500, ["1978Q1", "1978Q2"]],
  ])("from %s, $%i gives %j", (from, dollars, quarters) => {
    expect(counting(proved(from, dollars))).toEqual(quarters);
  });

  test("adds only what SSA's own count lacks", () => {
    expect(counting(proved("2025Q1", 5430, { 2025: "CCNN" }))).toHaveLength(3);
    expect(counting(proved("2025Q1", 1810, { 2025: "CCNN" }))).toHaveLength(2);
  });

  test("uses an amount that an admin has added", () => {
    const now = { policy: resolvePolicy({ quarterAmounts: "2027=2000" }), today: "2027-12-01" };
    expect(counting(proved("2027Q1", 5999), undefined, now)).toEqual(["2027Q1", "2027Q2"]);
  });
});

describe("the answer", () => {
  const nine = fullYears(1960, 1968);

  test.each([
    ["40 exactly", { years: fullYears(1960, 1969) }, 40, 0, "met"],
    ["39", { years: { ...nine, 1969: "CCCN" } }, 39, 0, "not-met"],
    ["40 only with those in question", { years: { ...nine, 1969: "CC#Z" } }, 38, 2, "refer"],
    ["short even with them", { years: { ...nine, 1969: "C#ZN" } }, 37, 2, "not-met"],
    ["confirmed and non-covered quarters", { years: { ...nine, 1969: "*FUW" } }, 40, 0, "met"],
    ["the minimum before 1951", { years: nine, early: "0410" }, 40, 6, "met"],
    ["the maximum before 1951", { years: nine, early: "0204" }, 38, 2, "refer"],
    ["no earnings record", { condition: "01" }, 0, 0, "not-met"],
    ["a failure at SSA", { condition: "02" }, 0, 0, null],
  ])("%s", (_, history, counted, questionable, answer) => {
    expect(sheet([earner(history)])).toMatchObject({ counted, questionable, answer });
  });

  test("of a spouse's range before 1951, only what must lie in the marriage counts", () => {
    // 1946 to 1950 is 20 of the 56 quarters, so at least 4 of 40 fall inside.
    const spouse = earner({ early: "4056" }, related("spouse", { marriedOn: "1946-01-10" }));
    expect(sheet([spouse], "1925-01-01")).toMatchObject({ counted: 4, questionable: 16 });
  });

  test("cannot be 'not met' while a history is awaited, until SSA answers on paper", () => {
    const spouse = earner(null, related("spouse", { marriedOn: "1991-06-15" }));
    const waiting = sheet([earner({ years: nine }), spouse]);
    expect(outcomesAllowed(waiting)).toEqual(["refer"]);
    expect(referralForms(waiting)).toEqual([expect.stringMatching(/^SSA-513/)]);
    const entries = [
      { type: "credited" as const, from: "1991Q1", to: "1992Q1", evidence: "SSA-513" },
    ];
    expect(sheet([earner({ years: nine }), { ...spouse, entries }])).toMatchObject({
      counted: 40,
      answer: "met",
    });
  });

  test("a referral names its forms and its follow-ups", () => {
    const forms = referralForms(sheet([earner({ years: { 1977: "NNN#", 1978: "ZNNN" } })]));
    expect(forms.map((form) => form.split(",")[0])).toEqual(["SSA-512", "SSA-7008"]);
    expect(followUpDays("2026-11-02")).toEqual({ askAgainOn: "2026-12-17", callOn: "2027-01-01" });
  });
});
