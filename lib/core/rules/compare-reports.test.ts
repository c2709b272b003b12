import { describe, expect, test } from "vitest";
import { disqualified } from "@/lib/core/exchanges/disqualified";
import { paris } from "@/lib/core/exchanges/paris";
import { readRows, recordsOf } from "@/test/match-rows";
import { client, income, outcomes, resultsOf } from "@/test/situations";
import type { Participation } from "./client";
import type { KnownRecord } from "./facts";
import { summaryOf } from "./findings";
import { settle } from "./settle";

const onCase = (rest: Partial<Participation>) => ({ cases: [{ ...client().cases[0]!, ...rest }] });

const resultOf = (records: KnownRecord[]) => resultsOf(records)[0]!;

describe("PARIS", () => {
  const HEADER = "match,state,start,end,amount";
  const files = (...given: string[][]) => recordsOf(paris, HEADER, ...given);
  const aided = onCase({ aid: { start: "2026-03-01", end: "2026-12-31" } });

  test.each([
    ["2025-01-01,2026-02-28", "no-overlap"],
    ["2025-01-01,2026-03-01", "other-state"],
    ["2026-12-31,", "other-state"],
    ["2027-01-01,", "no-overlap"],
    [",2026-02-28", "no-overlap"],
    [",2026-03-01", "other-state"],
    [",", "no-eligibility-data"],
  ])("aid elsewhere %s", async (dates, expected) => {
    expect(outcomes(await files([`interstate,OH,${dates},`]), aided)).toEqual([expected]);
  });

  test("lists every overlapping state in one result, and no other", async () => {
    const records = await files([
      "interstate,OH,2026-05-01,,",
      "interstate,Utah,2026-01-01,,",
      "interstate,IA,2020-01-01,2020-06-30,",
      "interstate,TX,,,",
    ]);
    expect(outcomes(records)).toEqual(["other-state", "no-overlap", "no-eligibility-data"]);
    expect(summaryOf(resultOf(records).finding)).toBe("May also get aid in Ohio and Utah");
  });

  test("a further state joins the open alert, and is news after a closed one", async () => {
    const ohio = resultOf(await files(["interstate,OH,2026-05-01,,"]));
    const utah = resultOf(await files(["interstate,UT,2026-05-01,,"]));
    const { joins } = settle(utah, [{ closed: false, finding: ohio.finding }]);
    expect(summaryOf(joins[0]!.finding)).toBe("May also get aid in Ohio and Utah");
    const closed = [{ closed: true, finding: ohio.finding }];
    expect([settle(ohio, closed).clearedBy, settle(utah, closed).clearedBy]).toEqual([
      "repeat",
      null,
    ]);
  });

  test("raises nothing for a person on no active case", async () => {
    const records = await files(["interstate,OH,2026-05-01,,"]);
    expect(outcomes(records, onCase({ status: "closed" }))).toEqual(["not-active"]);
  });

  test.each([
    [[["veterans,,,,502"]], "agrees 502/500"],
    [[["veterans,,,,502.01"]], "income-differs 502.01/500"],
    [[["veterans,,,,300", "veterans,,,,200"]], "agrees 500/500"],
    [[["veterans,,,,300"], ["veterans,,,,500"]], "agrees 500/500"],
    [[["veterans,,,2026-10-31,500"]], "income-ended 0/500"],
    [[["federal,,,,500"]], "unreported-income 500/0"],
  ])("pay of %j against $500 of veterans' benefits", async (given, expected) => {
    const budget = { income: [income(500, { type: "veterans" })] };
    expect(outcomes(await files(...given), budget)).toEqual([expected]);
  });

  test.each([
    ["veterans,,,,", "amount"],
    ["interstate,OH,2026-05-01,2026-04-30,", "end"],
    ["interstate,XX,,,", "state"],
  ])("sets %s aside", async (row, field) => {
    expect(await readRows(paris, HEADER, [row])).toMatchObject([{ problems: [{ field }] }]);
  });
});

describe("a disqualification, received on November 2", () => {
  const file = (...rows: string[]) => recordsOf(disqualified, "start,months", rows);

  test.each([
    [["2025-11-02,12"], "served"],
    [["2025-11-03,12"], "disqualified"],
    [["1999-01-01,"], "disqualified"],
    [["1940-01-01,999"], "disqualified"],
    [["2026-01-01,24", "2026-02-01,3"], "disqualified"],
  ])("%j", async (rows, expected) => {
    expect(outcomes(await file(...rows))).toEqual([expected]);
  });

  test.each<[Partial<Participation>, string]>([
    [{ status: "pending" }, "disqualified"],
    [{ status: "closed" }, "not-active"],
    [{ programs: ["TANF", "MEDICAID"] }, "not-active"],
  ])("for a member with %j", async (place, expected) => {
    expect(outcomes(await file("2026-01-01,"), onCase(place))).toEqual([expected]);
  });

  test("names its last day", async () => {
    const { finding } = resultOf(await file("2026-03-01,12"));
    expect(summaryOf(finding)).toBe("Disqualified from SNAP through Feb 28, 2027");
  });
});
