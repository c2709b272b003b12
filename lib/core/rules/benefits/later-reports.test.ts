import { expect, test } from "vitest";
import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import { claim, earlier, income, news, outcomes, resultsOf } from "@/test/situations";

const died = { type: "death", diedOn: "2026-10-05", report: "Died" } as const;
const budget = (dollars: number) => ({ income: [income(dollars)] });
const benefitOf = (...given: Parameters<typeof resultsOf>) =>
  resultsOf(...given).find(({ finding }) => finding.type === "benefit")!;

test("a payment older than a death raises nothing", () => {
  const records = [
    earlier([{ ...died, deathFile: true }], "2026-10-20"),
    news([claim(1200)], "2026-10-01"),
  ];
  expect(outcomes(records, budget(800))).toEqual(["superseded 1200/800"]);
});

test("a payment newer than a death, or after its retraction, is compared", () => {
  const paid = news([claim(1200)], "2026-10-25");
  const retracted = earlier([{ ...died, retracted: true }], "2026-10-30");
  expect(outcomes([earlier([died], "2026-10-20"), paid], budget(800))).toEqual([
    "income-differs 1200/800",
  ]);
  expect(outcomes([earlier([died], "2026-10-28"), retracted, paid], budget(800))).toEqual([
    "income-differs 1200/800",
  ]);
});

test("a later Social Security payment does not hide a death that SSI reports", () => {
  const ended = claim(0, { income: "ssi", account: "ssi", pay: "none" });
  expect(
    outcomes([earlier([claim(800)], "2026-10-30"), news([ended, died], "2026-10-25")]),
  ).toContain("death");
});

test.each([
  [died, /deceased/],
  [
    { type: "identity", reason: "The surname does not match", name: null } as const,
    /failed to match/,
  ],
])("later news makes an unfinished alert a lead: $type", (fact, why) => {
  const result = benefitOf([earlier([claim(1200)], "2026-10-01"), news([fact])], budget(800));
  expect(result.onlyAmends).toBe(true);
  expect(result.finding.leadBecause![0]).toMatch(why);
});

test("a claim deleted in the run that brings the new one stops counting, in either order", () => {
  const child = earlier([claim(500, { account: "parent" })], "2026-03-01");
  const deleted = {
    type: "message",
    text: "Deleted",
    about: "rsdi",
    deleted: { account: "parent", bic: "C1" },
  } as const;
  for (const facts of [
    [deleted, claim(700)],
    [claim(700), deleted],
  ]) {
    const records = [child, ...facts.map((fact) => news([fact], "2026-10-30"))];
    expect(outcomes(records, budget(700))).toContain("agrees 700/700");
  }
});

test("a claim paid within a named account is not paired with an unrelated one", () => {
  const otherClaims = [{ account: "x", bic: "D" }];
  const own = claim(300, { pay: "included", pairedAccount: "x", otherClaims });
  expect(benefitOf([news([own]), news([claim(400, { account: "y" })])], budget(400))).toMatchObject(
    {
      finding: { sourceAmount: 70000, incomplete: true },
      asks: [{ claim: otherClaims[0] }],
    },
  );
});

test.each([
  [
    "two payments on one account",
    [claim(500), claim(1100, { role: { code: "D", meaning: "Widow" } })],
  ],
  [
    "a withholding on the claim that is paid within another",
    [
      claim(1000),
      claim(300, { account: "b", pay: "included", withheld: { amount: 10000, through: null } }),
    ],
  ],
])("only a lead: %s", (_, claims) => {
  const { finding } = benefitOf(
    claims.map((each) => news([each])),
    budget(900),
  );
  expect(finding.leadBecause).toHaveLength(1);
});

test("an amount under an unknown status is not cleared for lack of a budget", () => {
  expect(
    benefitOf([news([claim(900, { pay: "none", status: UNKNOWN_CODE })])]).clearedBy,
  ).toBeNull();
});
