import { describe, expect, test } from "vitest";
import { bendex } from "@/lib/core/exchanges/bendex";
import type { Exchange } from "@/lib/core/exchanges/exchange";
import { prisoner } from "@/lib/core/exchanges/prisoner";
import { pvs } from "@/lib/core/exchanges/pvs";
import { sdx } from "@/lib/core/exchanges/sdx";
import { sves } from "@/lib/core/exchanges/sves";
import type { BenefitFinding } from "@/lib/core/rules/findings/benefit";
import { adasBendex, filesOf } from "@/test/adas-records";
import { client, income, outcomes, resultsOf } from "@/test/situations";
import { ADA, paidClaim, prisonerLine, svesLine } from "@/test/ssa-files";

type File = [Exchange, string];

const SPOUSE = "900100002";
const TANF_ONLY = { cases: [{ ...client().cases[0]!, programs: ["TANF" as const] }] };

const byBendex = (...args: Parameters<typeof adasBendex>): File => [bendex, adasBendex(...args)];
const bySves = (given: Parameters<typeof svesLine>[0]): File => [sves, svesLine(given)];
const bySdx = (header: string, cells: string): File => [
  sdx,
  `ssn,payment_status,${header}\n${ADA},${cells}\n`,
];
const byPvs = (dollars: number, day = "2026-11-11"): File => [
  pvs,
  `ssn,benefit,issued,amount\n${ADA},RSDI,${day},${dollars}\n`,
];

/** Each result, with "lead" after an alert that is one. */
async function compared(files: File[], budget: number, given: Parameters<typeof outcomes>[1] = {}) {
  const records = await filesOf(...files);
  const type = records
    .at(-1)!
    .facts.flatMap((fact) => (fact.type === "benefit" ? fact.income : []))[0];
  const situation = { income: [income(budget, { type: type ?? "rsdi" })], ...given };
  const leads = resultsOf(records, situation).map(
    (each) => !each.clearedBy && each.finding.leadBecause,
  );
  return outcomes(records, situation)
    .map((text, at) => (leads[at] ? `${text} lead` : text))
    .join("; ");
}

describe("money withheld to repay SSA", () => {
  const repaying = (overpaymentEnds: string | null = null) =>
    byBendex(1000.5, {
      deductions: { overpayment: 20060, overpaymentEnds },
      claim: { processedOn: "2026-10-01" },
    });

  test.each([
    [null, 799, {}, "agrees 799/799"],
    ["2026-11", 1000, {}, "income-differs 799/1000"],
    ["2026-10", 1000, {}, "agrees 1000/1000"],
    [null, 799, TANF_ONLY, "agrees 1000/799"],
    [null, 1000, TANF_ONLY, "agrees 1000/1000"],
    [null, 900, TANF_ONLY, "income-differs 1000/900"],
  ])("through %s, against $%d (%#)", async (ends, budget, given, expected) => {
    expect(await compared([repaying(ends)], budget, given)).toBe(expected);
  });

  test("is shown as gross, withheld and counted", async () => {
    const [result] = resultsOf(await filesOf(repaying("2027-03")));
    expect((result!.finding as BenefitFinding).parts.map(({ text }) => text)).toEqual([
      "$1,000.50 gross",
      "$200.60 a month, through March 2027",
      "$799.00, as SNAP does not count what is withheld",
    ]);
  });

  test("is not an SSI debt, nor a garnishment", async () => {
    const file = byBendex(1000, { deductions: { ssiOverpayment: 10000, garnishment: 5000 } });
    expect(await compared([file], 1000)).toBe("agrees 1000/1000");
  });

  test("carries over to a later SVES answer, in either order, until BENDEX shows none", async () => {
    const later = bySves({ titleII: paidClaim(1000) });
    expect(await compared([repaying(), later], 799)).toBe("agrees 799/799");
    expect(await compared([later, repaying()], 799)).toBe("agrees 799/799");
    expect(await compared([repaying(), byBendex(1000), later], 799)).toBe(
      "income-differs 1000/799",
    );
  });

  test.each([
    [800, "agrees 1000/800"],
    [1000, "agrees 1000/1000"],
    [600, "income-differs 1000/600 lead"],
  ])("may be why SVES shows a lower net amount, against $%d", async (budget, expected) => {
    const titleII = paidClaim(1000, { payment: { status: "C", netAmount: 80000 } });
    expect(await compared([bySves({ titleII })], budget)).toBe(expected);
  });

  test.each([
    ["2026-06-01", "agrees 894.6/894.6"],
    ["2026-01-01", "income-differs 994/894.6"],
  ])(
    "is an SSI recovery of %s, if the newest monthly payment has that date",
    async (date, expected) => {
      const entries = [
        { date: "2026-06-01", federalAmount: 89460, type: "1" },
        { date, federalAmount: 9940, type: "5" },
      ];
      const file = bySves({
        titleXVI: { payment: { status: "C01", federalAmount: 99400 }, history: { entries } },
      });
      expect(await compared([file], 894.6)).toBe(expected);
      expect(await compared([file, bySdx("federal_amount", "C01,994")], 894.6)).toBe(expected);
    },
  );
});

describe("a claim beside a newer one", () => {
  const child = (processedOn: string) =>
    byBendex(400, { claim: { account: SPOUSE, bic: "C1", processedOn } });
  const deleted = (account: string, bic: string | null, processedOn = "2026-06-01") =>
    byBendex(null, {
      claim: { account, bic, paymentStatus: null, communication: "DELETED", processedOn },
    });

  test.each<[string, File[], number]>([
    ["counts for 13 months", [child("2025-10-02")], 1500],
    ["stops after that", [child("2025-10-01")], 1100],
    ["stops once it was deleted", [child("2026-01-05"), deleted(SPOUSE, "C1")], 1100],
    ["stops once the person was deleted", [child("2026-01-05"), deleted(ADA, null)], 1100],
    ["counts when another claim was deleted", [child("2026-01-05"), deleted(ADA, "A")], 1500],
    ["counts when it was reported again", [deleted(SPOUSE, "C1"), child("2026-07-01")], 1500],
  ])("%s", async (_, files, dollars) => {
    expect(await compared([...files, byBendex(1100)], dollars)).toBe(
      `agrees ${dollars}/${dollars}`,
    );
  });
});

describe("an incomplete answer", () => {
  const nothing = bySves({ response: { titleIIStatus: "N" } });
  const onSpouse = { claim: { account: SPOUSE, bic: "B" } };
  const half = bySves({
    titleII: paidClaim(160, {
      dualEntitlement: {
        account: SPOUSE,
        bic: "B",
        status: "3",
        smallerReducedAmount: 16000,
        largerExcessAmount: 30000,
      },
    }),
  });
  const adjusted = byBendex(300, {
    claim: { account: SPOUSE, bic: "B", paymentStatus: "AD" },
    otherClaims: { dualAccount: ADA, dualBic: "A" },
  });
  const ended = (kind: string) =>
    bySves({
      titleII: paidClaim(160, {
        payment: { status: "T5" },
        crossReferences: { entries: [{ number: SPOUSE, bic: "D", kind }] },
      }),
    });

  test.each<[string, File[], number, object, string]>([
    ["nothing paid, with a claim on the case", [nothing], 800, onSpouse, "asked-again 0/800"],
    ["nothing paid, with no other claim known", [nothing], 800, {}, "income-ended 0/800 lead"],
    ["nothing paid, and nothing budgeted", [nothing], 0, onSpouse, "agrees 0/0"],
    [
      "nothing paid, once the other claim has answered",
      [byBendex(800, onSpouse), nothing],
      800,
      onSpouse,
      "agrees 800/800",
    ],
    ["a cross-reference to another claim", [ended("O")], 800, {}, "asked-again 0/800"],
    [
      "a cross-reference to a civil service number",
      [ended("C")],
      800,
      {},
      "income-ended 0/800 lead",
    ],
    ["one of two checks", [half], 460, {}, "asked-again 160/460"],
    ["one of two checks, which the budget equals", [half], 160, {}, "asked-again 160/160"],
    ["both checks", [half, byBendex(300, onSpouse)], 460, {}, "agrees 460/460"],
    ["AD alone", [adjusted], 460, {}, "asked-again 300/460"],
    ["AD alone, above the budget", [adjusted], 200, {}, "income-differs 300/200 lead"],
    ["AD with the claim that pays", [adjusted, byBendex(460)], 460, {}, "agrees 460/460"],
    [
      "BENDEX's mark of two claims alone",
      [byBendex(160, { otherClaims: { entitlements: "D", dualAccount: SPOUSE, dualBic: "B" } })],
      460,
      {},
      "income-differs 160/460",
    ],
  ])("%s", async (_, files, budget, given, expected) => {
    expect(await compared(files, budget, given)).toBe(expected);
  });

  test("asks about the claim, and raises a review once the wait is over", async () => {
    const given = { income: [income(460)] };
    expect(resultsOf(await filesOf(half), given)[0]!.asks).toEqual([
      { kind: "title-ii", ...onSpouse },
    ]);
    expect(await compared([half], 460, { claimWait: "overdue" })).toBe(
      "asked-again 160/460; review",
    );
  });
});

describe("SSI", () => {
  const GROSS_AND_PAID = "SSI Gross Payable Amount,SSI Monthly Assistance Amount";

  test.each<[string, File[], number, string]>([
    ["back pay is not the benefit", [bySdx(GROSS_AND_PAID, "C01,994,5994")], 994, "agrees 994/994"],
    [
      "an amount paid alone is a lead",
      [bySdx("federal_paid", "C01,5994")],
      994,
      "income-differs 5994/994 lead",
    ],
    [
      "less paid than due agrees too",
      [bySdx(GROSS_AND_PAID, "C01,994,894.60")],
      894.6,
      "agrees 994/894.6",
    ],
    [
      "and makes any alert a lead",
      [bySdx(GROSS_AND_PAID, "C01,994,894.60")],
      500,
      "income-differs 994/500 lead",
    ],
    [
      "M02 is paid, and a lead",
      [bySdx("federal_amount", "M02,994")],
      0,
      "unreported-income 994/0 lead",
    ],
    ["an end is verified", [bySdx("federal_amount", "N01,994")], 994, "income-ended 0/994"],
    [
      "a pause for an address is a lead",
      [bySdx("federal_amount", "S06,994")],
      994,
      "income-ended 0/994 lead",
    ],
    ["T01 is a death and no end of income", [bySdx("federal_amount", "T01,994")], 994, "death"],
    [
      "an older row replaces no newer one",
      [
        bySdx("federal_amount,payment_date", "C01,500,2026-11-01"),
        bySdx("federal_amount,payment_date", "C01,994,2026-08-01"),
      ],
      500,
      "superseded 500/500",
    ],
    [
      "a second payment status makes a lead",
      [
        bySves({
          titleXVI: {
            payment: { status: "C01", federalAmount: 99400 },
            current: { status: "N01" },
          },
        }),
      ],
      0,
      "unreported-income 994/0 lead",
    ],
  ])("%s", async (_, files, budget, expected) => {
    expect(await compared(files, budget)).toBe(expected);
  });
});

describe("the yearly rise", () => {
  const january = byBendex(1036, { payment: { effectiveMonth: "2026-12" } });

  test("is compared with the budget of the month in which it is first paid", async () => {
    const budget = [income(1000, { end: "2026-12-31" }), income(1036, { start: "2027-01-01" })];
    expect(await compared([january], 0, { income: budget })).toBe("agrees 1036/1036");
  });

  test.each([
    ["2026-11-30", "cola 1036/1000"],
    ["2027-02-28", "cola 1036/1000"],
    ["2027-03-01", "income-differs 1036/1000"],
  ])("is excused until February ends: on %s", async (receivedOn, expected) => {
    expect(await compared([january], 1000, { receivedOn })).toBe(expected);
  });

  test("is looked at again on 1 March", async () => {
    const [result] = resultsOf(await filesOf(january), { income: [income(1000)] });
    expect(result).toMatchObject({ recheckOn: "2027-03-01", recheckFor: "mass-change" });
  });

  test("is SSI's too, and not a rise in another month", async () => {
    const paidOn = (day: string) => [bySdx("federal_amount,payment_date", `C01,1029,${day}`)];
    expect(await compared(paidOn("2027-01-01"), 994)).toBe("cola 1029/994");
    expect(await compared(paidOn("2026-12-01"), 994)).toBe("income-differs 1029/994");
  });
});

describe("PVS's Social Security check", () => {
  const withPremium = byBendex(1200, { partB: { start: "2020-01", premium: 20290 } });

  test.each<[string, File[], number, string]>([
    ["fits the gross less the premium", [withPremium, byPvs(997)], 1200, "agrees 1200/1200"],
    ["adds nothing to an alert when it fits", [withPremium, byPvs(997)], 900, "repeat 1200/900"],
    [
      "is otherwise a lead, with the premium put back",
      [withPremium, byPvs(1297.1)],
      1200,
      "income-differs 1500/1200 lead",
    ],
    [
      "says nothing against SSA's later word",
      [withPremium, byPvs(1300, "2026-10-14")],
      1200,
      "superseded 1200/1200",
    ],
    ["is a lead when SSA has said nothing", [byPvs(997)], 800, "income-differs 997/800 lead"],
  ])("%s", async (_, files, budget, expected) => {
    expect(await compared(files, budget)).toBe(expected);
  });
});

describe("other news", () => {
  test.each([
    [199999, "agrees 1000/1000"],
    [200000, "agrees 1000/1000; review"],
  ])("back pay of %d cents", async (retroactive, expected) => {
    expect(await compared([byBendex(1000, { payment: { retroactive } })], 1000)).toBe(expected);
  });

  test("a confinement whose details are withheld raises a review", async () => {
    expect(await compared([[prisoner, prisonerLine(null, null, "04")]], 0)).toBe("review");
  });

  test.each([
    [["SNAP"], "not-active"],
    [["SNAP", "MEDICAID"], "citizenship"],
  ] as const)("code B for a person in %j", async (programs, expected) => {
    const cases = [{ ...client().cases[0]!, programs: [...programs] }];
    expect(await compared([bySves({ verification: { code: "B" } })], 0, { cases })).toBe(expected);
  });

  test("BENDEX's SSI flag asks SVES about a TANF member alone", async () => {
    const records = await filesOf(byBendex(100, { ssi: { status: "E" } }));
    const asks = (given = {}) => resultsOf(records, given).flatMap((each) => each.asks ?? []);
    expect([asks(TANF_ONLY), asks()]).toEqual([[{ kind: "title-xvi", claim: null }], []]);
  });
});
