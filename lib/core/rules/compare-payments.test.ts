import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pvs } from "@/lib/core/exchanges/pvs";
import { recordsOf } from "@/test/match-rows";
import { client, income, outcomes, resultsOf } from "@/test/situations";
import { summaryOf } from "./findings";

const HEADER = "benefit,issued,amount,weekly_amount,remaining,check_number,week_ending,claim_begin";

/** Rows may leave out their last cells. */
const files = (...given: string[][]) =>
  recordsOf(
    pvs,
    HEADER,
    ...given.map((rows) => rows.map((row) => row + ",".repeat(8 - row.split(",").length))),
  );
const ui = (dollars: number) => ({ income: [income(dollars, { type: "ui" })] });

describe("the monthly amount", () => {
  test.each([
    [1315, "agrees 1290/1315"],
    [1265, "agrees 1290/1265"],
    [1315.01, "income-differs 1290/1315.01"],
    [1264.99, "income-differs 1290/1264.99"],
    [0, "unreported-income 1290/0"],
  ])("of $300 a week against $%d in the case", async (budget, expected) => {
    expect(outcomes(await files(["UI,2026-10-13,600,300"]), ui(budget))).toEqual([expected]);
  });

  test("follows the settings for weeks and tolerance", async () => {
    const policy = { weeksPerMonth: "4.33", weeklyBenefitTolerance: "8.00" };
    expect(outcomes(await files(["UI,2026-10-13,600,300"]), { ...ui(1290), policy })).toEqual([
      "income-differs 1299/1290",
    ]);
  });

  test("takes the newest weekly amount by issue date, passing over blanks", async () => {
    const rows = ["UI,2026-10-20,400", "UI,2026-10-13,200,200", "UI,2026-10-06,300,300"];
    expect(outcomes(await files(rows))).toEqual(["unreported-income 860/0"]);
  });

  test("of checks that are no whole weeks is the 28 days that end with the newest", async () => {
    const rows = ["09-22", "09-23", "10-06", "10-13", "10-20"].map(
      (day) => `UI,2026-${day},60,300`,
    );
    expect(outcomes(await files(rows))).toEqual(["unreported-income 258/0"]);
  });

  test("of a whole week with earnings reported is not the weekly amount", async () => {
    const header = "benefit,issued,amount,weekly_amount,reported_earnings";
    const records = await recordsOf(pvs, header, ["UI,2026-10-13,300,300,80"]);
    expect(outcomes(records)).toEqual(["unreported-income 322.5/0"]);
  });

  test.each([
    ["2026-09-18", "agrees 1290/1290"],
    ["2026-09-17", "income-ended 0/1290"],
  ])("with the newest check on %s, and the file on 2 November, %s", async (day, expected) => {
    expect(outcomes(await files([`UI,${day},300,300,4000`]), ui(1290))).toEqual([expected]);
  });

  test("dates a row by its week's end, and shows one with no date without counting it", async () => {
    const results = resultsOf(await files(["DI,,448,,,,2026-10-10", "DI,,999"]));
    expect(results.map(({ clearedBy }) => clearedBy)).toEqual([null, "no-data"]);
    expect(results[0]!.finding).toMatchObject({ sourceAmount: 48160 });
    expect(JSON.stringify(results[0]!.finding)).toContain(
      "$999.00 check of state disability has no date",
    );
  });

  test("is set against the month of receipt, and only its own type", async () => {
    const budget = [
      income(900, { type: "ui", end: "2026-10-31" }),
      income(430, { type: "ui", start: "2026-11-30" }),
      income(500, { type: "wages" }),
    ];
    const records = await files(["UI,2026-10-13,100,100", "DI,2026-10-13,200,200"]);
    expect(outcomes(records, { income: budget })).toEqual([
      "agrees 430/430",
      "unreported-income 860/0",
    ]);
  });

  test("raises nothing for a person on no active case", async () => {
    const cases = client().cases.map((each) => ({ ...each, status: "closed" as const }));
    expect(outcomes(await files(["UI,2026-10-13,100,100"]), { cases })).toEqual([
      "not-active 430/0",
    ]);
  });
});

describe("what remains on the claim", () => {
  test.each([
    ["nothing", ["UI,2026-10-13,300,300,0", "UI,2026-10-06,300,300,300"], "income-ended 0/1290"],
    ["a cent", ["UI,2026-10-13,300,300,0.01"], "agrees 1290/1290"],
    ["unknown", ["UI,2026-10-13,300,300", "UI,2026-10-06,300,300,0"], "agrees 1290/1290"],
    [
      "nothing after a split check",
      ["UI,2026-10-13,150,300,0", "UI,2026-10-13,150,300,150"],
      "income-ended 0/1290",
    ],
  ])("%s", async (_, rows, expected) => {
    expect(outcomes(await files(rows), ui(1290))).toEqual([expected]);
  });

  test("a late file with older checks does not revive an exhausted claim", async () => {
    const records = await files(["UI,2026-10-13,300,300,0"], ["UI,2026-10-06,300,300,300"]);
    expect(outcomes(records)).toEqual(["agrees 0/0"]);
  });
});

/** What four weeks' checks come to in a month, in dollars. */
const monthly = (dollars: number) => Math.round(dollars * 107.5) / 100;

describe("files that overlap", () => {
  const HALF = "DI,2026-10-06,448";
  const numbered = (number: string) => `${HALF},,,${number}`;

  test.each([
    ["both halves of a split check count", [[HALF, HALF]], 896],
    ["a payment counts once", [[HALF], [HALF, "DI,2026-10-20,64"]], 512],
    ["a split check counts once", [[HALF, HALF], [HALF, HALF], [HALF]], 896],
    ["the second half can come later", [[HALF], [HALF, HALF]], 896],
    ["another check number is another payment", [[numbered("71")], [numbered("72")]], 896],
    ["a number given only once is no difference", [[HALF], [numbered("72")]], 448],
    [
      "another week is another payment",
      [[`${HALF},,,,2026-09-26`], [`${HALF},,,,2026-10-03`]],
      896,
    ],
  ])("%s", async (_, given, dollars) => {
    expect(outcomes(await files(...given))).toEqual([`unreported-income ${monthly(dollars)}/0`]);
  });

  test("give the same total however the days are cut into files", async () => {
    const checks = fc.array(fc.tuple(fc.integer({ min: 10, max: 15 }), fc.constantFrom(50, 75)), {
      minLength: 1,
    });
    const property = fc.asyncProperty(checks, fc.nat(5), fc.nat(5), async (all, cut, overlap) => {
      const between = (from: number, to: number) =>
        all.flatMap(([day, paid]) => (day >= from && day <= to ? `DI,2026-10-${day},${paid}` : []));
      const given = [between(10, 10 + cut), between(11 + cut - overlap, 15)];
      const total = all.reduce((sum, [, paid]) => sum + paid, 0);
      expect(outcomes(await files(...given.filter((rows) => rows.length > 0)))).toEqual([
        `unreported-income ${monthly(total)}/0`,
      ]);
    });
    await fc.assert(property, { seed: 4, numRuns: 40 });
  });
});

describe("Social Security in PVS", () => {
  const rsdi = (...given: string[][]) => recordsOf(pvs, "benefit,issued,amount,status", ...given);
  const budget = { income: [income(1000)] };

  test.each([
    [["RSDI,2026-10-03,1002.90,"], "agrees 1002/1000"],
    [["RSDI,2026-10-03,1003,cp"], "income-differs 1003/1000"],
    [["RSDI,2026-10-03,1000,Paid."], "agrees 1000/1000"],
    [["RSDI,2026-10-03,1000,Current-pay"], "agrees 1000/1000"],
    [["RSDI,2026-10-03,1000,ＣＰ"], "agrees 1000/1000"],
    [["RSDI,2026-10-03,1000,S7"], "income-ended 0/1000"],
    [["RSDI,2026-10-03,1000,T2"], "income-ended 0/1000"],
    [["RSDI,2026-10-03,1000,T1"], "death"],
    [["RSDI,2026-10-03,1000,", "RSDI,2026-09-03,700,"], "agrees 1000/1000"],
    [["RSDI,2026-10-03,600.50,", "RSDI,2026-10-03,400.50,"], "agrees 1000/1000"],
  ])("%j", async (rows, expected) => {
    expect(outcomes(await rsdi(rows), budget)).toEqual([expected]);
  });

  test("a status in no table counts as zero, and the alert says that this is why", async () => {
    const records = await rsdi(["RSDI,2026-10-03,1000,QQ"]);
    expect(outcomes(records, budget)).toEqual(["income-ended 0/1000"]);
    expect(summaryOf(resultsOf(records, budget)[0]!.finding)).toBe(
      "Social Security has an unknown payment status, so counts as $0 a month; case has $1,000",
    );
  });

  test("an older row does not replace a newer one", async () => {
    const records = await rsdi(["RSDI,2026-10-03,1000,"], ["RSDI,2026-09-03,700,"]);
    expect(outcomes(records, budget)).toEqual(["superseded 1000/1000"]);
  });
});

describe("checks issued on one day", () => {
  const LAST_OF_OLD_CLAIM = "UI,2026-10-13,300,300,0,,2026-10-03,2025-10-05";
  const FIRST_OF_NEW_CLAIM = "UI,2026-10-13,200,200,5000,,2026-10-10,2026-10-04";

  test.each([[[LAST_OF_OLD_CLAIM, FIRST_OF_NEW_CLAIM]], [[FIRST_OF_NEW_CLAIM, LAST_OF_OLD_CLAIM]]])(
    "a new claim runs on beside the exhausted one: %j",
    async (rows) => {
      expect(outcomes(await files(rows), ui(860))).toEqual(["agrees 860/860"]);
    },
  );

  test("the later week has the newest weekly amount", async () => {
    const rows = ["UI,2026-10-13,200,200,,,2026-10-10", "UI,2026-10-13,300,300,,,2026-10-03"];
    expect(outcomes(await files(rows), ui(860))).toEqual(["agrees 860/860"]);
  });
});

test.each(["4001", "4001.0", '"4,001"'])("check 004001 comes again as %s", async (number) => {
  const row = (check: string) => [`DI,2026-10-06,448,${check}`];
  const header = "benefit,issued,amount,check_number";
  const records = await recordsOf(pvs, header, row("004001"), row(number));
  expect(outcomes(records)).toEqual(["unreported-income 481.6/0"]);
});

test.each([
  ["a cancelled check", ["UI,2026-10-27,300,300,,CANCELLED"], /status/],
  ["a check dated next year", ["UI,2027-10-27,300,300,,"], /ahead/],
  [
    "back weeks paid on one day",
    ["05", "12", "19", "26"].flatMap((day) =>
      ["08", "09"].map((month) => `UI,2026-10-27,300,,2026-${month}-${day},`),
    ),
    /back pay/,
  ],
])("%s is only a lead", async (_, rows, why) => {
  const records = await recordsOf(
    pvs,
    "benefit,issued,amount,weekly_amount,week_ending,status",
    rows,
  );
  expect(resultsOf(records)[0]!.finding.leadBecause).toEqual([expect.stringMatching(why)]);
});

test("a weekly amount from a row with another first name is only a lead", async () => {
  const records = await files(["UI,2026-09-01,300,300"], ["UI,2026-11-02,600"]);
  records[0]!.facts.push({ type: "named", name: "Teresa Quill", dob: null, otherFirstName: true });
  expect(resultsOf(records)[0]!.finding.leadBecause).toEqual([expect.stringMatching(/first name/)]);
});
