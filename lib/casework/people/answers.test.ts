import { describe, expect, test } from "vitest";
import { bendex } from "@/lib/core/exchanges/bendex";
import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import { sdx } from "@/lib/core/exchanges/sdx";
import { sves } from "@/lib/core/exchanges/sves";
import { ERROR_CONDITION, VERIFICATION } from "@/lib/core/exchanges/sves/codes/verification";
import { ssiPayments } from "@/lib/core/exchanges/sves/payment-history";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { ADA, paidClaim, stored, svesLine } from "@/test/ssa-files";
import { laterWord, titleAnswer } from "./benefit-titles";
import { relativesRecord, signsOfDeath } from "./cautions";
import { currentCoverage, describeCoverage, whoPays } from "./medicare";
import { paidByMonth, paymentRuns } from "./payment-runs";
import { titleIIOf, titleXVIOf } from "./ssa-answers";
import { latestVerification, outcomeOf } from "./verification";
import { ERROR_ADVICE, RESULT_ADVICE } from "./verification-advice";

const SPOUSE = "900100002";
const TODAY = "2026-11-02";

type Given = Parameters<typeof svesLine>[0];

const answers = (...given: Given[]) =>
  stored(...given.map((each): [typeof sves, string] => [sves, svesLine(each)]));

describe("verification", () => {
  test("every result and every error has advice", () => {
    expect(Object.keys(RESULT_ADVICE).sort()).toEqual(Object.keys(VERIFICATION.codes).sort());
    expect(Object.keys(ERROR_ADVICE).sort()).toEqual(Object.keys(ERROR_CONDITION.codes).sort());
  });

  test("an unknown result reads as unknown", async () => {
    const [record] = await answers({ verification: { code: "Q" } });
    expect(outcomeOf(record!).text).toBe("SSA answered with an unknown code, Q");
  });

  test.each(["&", "Z", null])("a later %s does not hide the result", async (code) => {
    const records = await answers({ verification: { code } }, { verification: { code: "3" } });
    expect(latestVerification(records)).toBe(records[1]);
  });
});

describe("the answer on Social Security", () => {
  test.each([
    ["N", "SSA has no record of Social Security under the number asked about"],
    ["Y", "SSA has a record of Social Security, but its details were not asked for"],
    ["C", "SSA could not tell whether there is a record of Social Security"],
  ])("with status %s", async (titleIIStatus, answer) => {
    expect(
      titleAnswer(await answers({ response: { titleIIStatus } }), "rsdi", resolvePolicy()),
    ).toBe(answer);
  });

  test("stands when SSA later cannot tell, with a caution", async () => {
    const records = await answers(
      { response: { titleIIStatus: "C" } },
      { titleII: paidClaim(900) },
    );
    expect(titleAnswer(records, "rsdi", resolvePolicy())).toContain("$900 a month");
    expect(laterWord(records, "rsdi")).toContain("could not tell");
  });

  test("stands on a spouse's account when there is none under the person's own", async () => {
    const titleII = paidClaim(400, { claim: { account: SPOUSE, bic: "B" } });
    const records = await answers({ response: { titleIIStatus: "N" } }, { titleII });
    expect(titleAnswer(records, "rsdi", resolvePolicy())).toContain("$400 a month");
  });

  test.each([
    ["V", true],
    ["*", false],
  ])(
    "another SSN's record, with result %s, is never shown as the person's",
    async (code, relative) => {
      const titleII = paidClaim(900, { person: { ssn: SPOUSE } });
      const titleXVI = { payment: { status: "N01" } };
      const [record] = await answers({ verification: { code }, titleII, titleXVI });
      expect(titleIIOf(record!)).toBeNull();
      expect(relativesRecord(record!) !== null).toBe(relative);
    },
  );
});

describe("signs of death that raise no alert", () => {
  const person = { deathDate: "2026-10-20" };
  test.each<[Given, string[]]>([
    [{ verification: { code: "C" } }, []],
    [{ verification: { code: "D" } }, []],
    [{ titleII: paidClaim(900, { person }) }, ["date of death, Oct 20, 2026"]],
    [{ titleXVI: { payment: { status: "T01" } } }, []],
    [{ titleII: paidClaim(900, { person, payment: { status: "T1" } }) }, []],
    [{ titleII: paidClaim(900, { person }), verification: { code: "5" } }, []],
  ])("in SVES, %#", async (given, signs) => {
    const [record] = await answers(given);
    expect(signsOfDeath(record!)).toEqual(signs.map((sign) => expect.stringContaining(sign)));
  });

  test("in SDX", async () => {
    const [record] = await stored([sdx, `ssn,payment_status,date_of_death\n${ADA},N01,2026-10-20`]);
    expect(signsOfDeath(record!)).toEqual([expect.stringContaining("Oct 20, 2026")]);
  });
});

describe("Medicare", () => {
  const enrolled = { option: "Y", start: "2020-01", premium: 20290 };
  const withPartB = (partB: object) => ({ titleII: paidClaim(900, { medicare: { partB } }) });
  const own = "The person pays the premium of $202.90 a month";

  test.each([
    [enrolled, "Part B since January 2020", own],
    [{ ...enrolled, payer: "210" }, "Part B since January 2020", "Maryland pays the premium"],
    [{ ...enrolled, hasPayer: "Y" }, "Part B since January 2020", "Someone else pays the premium"],
    [{ ...enrolled, payer: "210", payerStop: "2026-06" }, "Part B since January 2020", own],
    [{ ...enrolled, option: "W", stop: "2026-07" }, "No Part B since July 2026", null],
    [{ option: "R" }, "No Part B", null],
  ])("%o", async (partB, status, payer) => {
    const [coverage] = currentCoverage(await answers(withPartB(partB)));
    expect([describeCoverage(coverage!, TODAY), whoPays(coverage!, TODAY)]).toEqual([
      status,
      payer,
    ]);
  });

  test("a second claim leaves Part B to the first, and BENDEX adds earlier periods", async () => {
    const fromBendex = bendexRecord.write({
      claim: { paymentStatus: "S2", communication: "MATCHED" },
      partB: { start: "2020-01", earlier: [{ start: "2012-01", stop: "2015-01" }] },
      request: { agency: "210" },
    });
    const fromSves = await answers(withPartB({ option: "N" }), withPartB(enrolled));
    expect(currentCoverage([...fromSves, ...(await stored([bendex, fromBendex]))])).toMatchObject([
      { record: fromSves[1], earlier: [{ start: "2012-01" }] },
    ]);
  });
});

test("payments fold into runs, and add up by month", async () => {
  const entries = [
    { date: "2026-09-01", federalAmount: 96700, type: "1" },
    { date: "2026-07-15", federalAmount: 30000, type: "2" },
    { date: "2026-06-01", federalAmount: 80000, type: "1" },
  ];
  const [record] = await answers({ titleXVI: { history: { entries } } });
  const payments = ssiPayments(titleXVIOf(record!)!, "2026-10");
  expect(paymentRuns(payments).map((run) => [run.monthPaid, run.lastMonthPaid, run.paid])).toEqual([
    ["2026-09", "2026-10", 96700],
    ["2026-07", "2026-07", 30000],
    ["2026-06", "2026-08", 80000],
  ]);
  expect(paidByMonth(payments).map(({ paid }) => paid)).toEqual([
    80000, 110000, 80000, 96700, 96700,
  ]);
});
