import { describe, expect, test } from "vitest";
import { type SettingTexts, resolvePolicy } from "@/lib/core/settings/settings";
import { RECEIVED, client, earlier, income, news, outcomes } from "@/test/situations";
import type { Client, Participation } from "./client";
import { compareHousehold } from "./compare-household";
import type { KnownRecord, TotalFact } from "./facts";
import { figuresOf, typeOf } from "./findings";

type More = Partial<TotalFact> & { ein?: string | null; name?: string | null };

function total(match: TotalFact["match"], dollars: number, more: More = {}): TotalFact {
  const { ein = "000000201", name = "Summit Resorts", ...rest } = more;
  const term = match === "wage" ? "2026Q2" : "2025";
  const blank = { address: null, account: null, incomeType: null };
  const amount = Math.round(dollars * 100);
  return { type: "total", match, term, payer: { name, ein }, amount, ...blank, ...rest };
}

const now = (...args: Parameters<typeof total>) => news([total(...args)]);
const before = (...args: Parameters<typeof total>) => earlier([total(...args)], "2026-10-01");
const wages = (dollars: number, rest = {}) => income(dollars, { type: "wages", ...rest });

function member(records: KnownRecord[], given: Partial<Client & Participation> = {}) {
  const [usual] = client().cases;
  const { programs = ["SNAP", "TANF"], status = "active", aid = usual!.aid, ...person } = given;
  return { records, client: client({ ...person, cases: [{ ...usual!, programs, status, aid }] }) };
}

function results(members: ReturnType<typeof member>[], policy: SettingTexts = {}) {
  return compareHousehold(1, members, { policy: resolvePolicy(policy), receivedOn: RECEIVED });
}

function compared(...args: Parameters<typeof results>) {
  return results(...args).map(({ finding, clearedBy }) => {
    const { sourceAmount, caseAmount } = figuresOf(finding);
    return `${clearedBy ?? typeOf(finding).kind(finding)} ${sourceAmount! / 100}/${caseAmount! / 100}`;
  });
}

describe.each([
  ["wage", "federal", "SNAP TANF", 750, "wage-gap"],
  ["wage", "federal", "SNAP", 750, "wage-gap"],
  ["wage", "california", "SNAP TANF", 301, "wage-gap"],
  ["wage", "california", "MEDICAID", 301, "wage-gap"],
  ["wage", "california", "SNAP", 701, "wage-gap"],
  ["beer", "federal", "SNAP MEDICAID", 4800, "wage-gap"],
  ["beer", "federal", "SNAP", 11200, "wage-gap"],
  ["state-assets", "federal", "TANF", 50, "asset"],
  ["state-assets", "federal", "SNAP", 100, "asset"],
  ["irs", "federal", "SNAP GA", 100, "asset"],
  ["irs", "federal", "SNAP", 250, "asset"],
] as const)("%s under the %s profile, for %s", (match, profile, names, limit, kind) => {
  const programs = names.split(" ") as Participation["programs"];
  const at = (dollars: number) =>
    compared([member([now(match, dollars)], { programs })], { profile });

  test(`raises ${kind} from $${limit}, and not a cent below`, () => {
    expect(at(limit)).toEqual([`${kind} ${limit}/0`]);
    expect(at(limit - 0.01)).toEqual([`below-threshold ${limit - 1}.99/0`]);
  });
});

test("a case is SNAP-only when nobody on it gets anything else", () => {
  const saver = member([now("state-assets", 60)], { programs: ["SNAP"] });
  expect(compared([saver, member([], { programs: ["MEDICAID"] })])).toEqual(["asset 60/0"]);
});

describe("quarterly wages", () => {
  test("add up every member and employer, less all members' budgets", () => {
    const first = member([now("wage", 1000), now("wage", 900, { ein: "000000202" })]);
    const second = member([now("wage", 800)], { income: [wages(200)] });
    const third = member([], { income: [wages(450), income(999, { type: "self-employment" })] });
    expect(compared([first, second, third])).toEqual(["wage-gap 2700/1950"]);
  });

  test("meet the budget of the quarter's own months", () => {
    const budget = [
      wages(900, { end: "2026-03-31" }),
      wages(100, { end: "2026-04-01" }),
      wages(10, { start: "2026-05-31" }),
      wages(900, { start: "2026-07-01" }),
    ];
    expect(compared([member([now("wage", 50)], { income: budget })])).toEqual([
      "below-threshold 50/120",
    ]);
  });

  test("raise wages-lower when far more was budgeted", () => {
    expect(compared([member([now("wage", 100)], { income: [wages(2000)] })])).toEqual([
      "wages-lower 100/6000",
    ]);
  });

  test.each([
    [true, "2008-07-01", "below-threshold 0/0"],
    [true, "2008-06-30", "wage-gap 2000/300"],
    [false, "2008-07-01", "wage-gap 2000/300"],
  ])("of someone with student %s, born %s", (student, dob, expected) => {
    const person = { student, dob, income: [wages(100)] };
    expect(compared([member([now("wage", 2000)], person)])).toEqual([expected]);
  });

  test.each([
    [{ start: null, end: "2026-03-31" }, "below-threshold 100/0"],
    [{ start: null, end: "2026-04-01" }, "wage-gap 2100/30"],
    [{ start: "2026-06-30", end: null }, "wage-gap 2100/30"],
    [{ start: "2026-07-01", end: null }, "below-threshold 100/0"],
  ])("count a member whose aid was %j only if it met the quarter", (aid, expected) => {
    const other = member([now("wage", 2000)], { aid, income: [wages(10)] });
    expect(compared([member([now("wage", 100)]), other])).toEqual([expected]);
  });

  test("of a person off aid are cleared alone, and give the case no result", () => {
    const late = member([now("wage", 2000)], { aid: { start: "2026-07-01", end: null } });
    expect(outcomes(late.records, late.client)).toEqual(["not-active 2000/0"]);
    expect(compared([late, member([before("wage", 900)])])).toEqual([]);
  });

  test("still count for a case that has closed since", () => {
    const aid = { start: "2025-01-01", end: "2026-08-31" };
    expect(results([member([now("wage", 900)], { aid, status: "closed" })])).toMatchObject([
      { personId: null, clearedBy: null, cases: [{ status: "closed" }] },
    ]);
  });

  test("give one result for each quarter with news", () => {
    const records = [
      before("wage", 5000, { term: "2025Q4" }),
      now("wage", 500, { term: "2026Q1" }),
      now("wage", 800),
    ];
    expect(compared([member(records)])).toEqual(["below-threshold 500/0", "wage-gap 800/0"]);
  });

  test.each([
    ["the same EIN under another name", { ein: "00-0000201", name: "SR Group" }, 800],
    ["the same name with no EIN", { ein: null, name: "SUMMIT RESORTS, INC." }, 800],
    ["another EIN under the same name", { ein: "000000202" }, 2800],
  ])("after $2,000, a later file's $800 from %s", (_, employer, dollars) => {
    const records = [before("wage", 2000), now("wage", 800, employer)];
    expect(compared([member(records)])).toEqual([`wage-gap ${dollars}/0`]);
  });

  test("are replaced only for the same person, and the rows of one file add up", () => {
    const twice = member([before("wage", 5000), now("wage", 350), now("wage", 450)]);
    expect(compared([twice, member([before("wage", 100)])])).toEqual(["wage-gap 900/0"]);
  });

  test("can be corrected to nothing", () => {
    expect(compared([member([before("wage", 2000), now("wage", 0)])])).toEqual([
      "below-threshold 0/0",
    ]);
  });
});

describe("BEER", () => {
  test.each([
    ["budgeted wages under the EIN", [], [wages(1, { payerId: "00-0000201" })], 0],
    ["state wages of that year", [before("wage", 1, { term: "2025Q3" })], [], 0],
    ["state wages of another year", [before("wage", 1)], [], 6000],
    ["budgeted wages under the name alone", [], [wages(1, { payer: "Summit Resorts" })], 6000],
    ["other income under the EIN", [], [income(1, { type: "other", payerId: "000000201" })], 6000],
  ])("beside %s", (_, records, budget, dollars) => {
    expect(compared([member([...records, now("beer", 6000)], { income: budget })])).toEqual([
      `${dollars ? "wage-gap" : "below-threshold"} ${dollars}/0`,
    ]);
  });

  test("counts an employer that only another member is known to have", () => {
    const known = member([], { income: [wages(1, { payerId: "000000201" })] });
    expect(compared([member([now("beer", 6000)]), known])).toEqual(["wage-gap 6000/0"]);
  });

  test("takes a correction off, and a row sent again once", () => {
    const records = [before("beer", 6000), now("beer", 6000), now("beer", -1500)];
    expect(compared([member(records)])).toEqual(["below-threshold 4500/0"]);
  });

  test("counts a row once that two days' runs in one file give, and adds another amount", () => {
    const again = news([total("beer", 3000)], "2026-10-30");
    expect(compared([member([again, now("beer", 3000), now("beer", 500)])])).toEqual([
      "below-threshold 3500/0",
    ]);
  });

  test("counts a student's earnings", () => {
    const pupil = member([now("beer", 4800)], { student: true, dob: "2009-01-01" });
    expect(compared([pupil])).toEqual(["wage-gap 4800/0"]);
  });
});

describe("assets", () => {
  const [one, two] = [{ account: "00-4471" }, { account: "9902" }];

  test("add up members and kinds of income", () => {
    const first = member([
      now("state-assets", 20, { ...one, incomeType: "Interest" }),
      now("state-assets", 20, { ...one, incomeType: "Dividends" }),
    ]);
    expect(compared([first, member([now("state-assets", 10, two)])])).toEqual(["asset 50/0"]);
  });

  test.each(["state-assets", "irs"] as const)("%s leaves out what the case knows", (match) => {
    const holder = member([], { income: [income(1, { type: "interest", payerId: "4471" })] });
    const saver = member([now(match, 900, one), now(match, 30, two)]);
    expect(compared([saver, holder])).toEqual(["below-threshold 30/0"]);
  });

  test("a row with no account is not known from an income row with none", () => {
    const saver = member([now("state-assets", 70)], { income: [income(1, { type: "interest" })] });
    expect(compared([saver])).toEqual(["asset 70/0"]);
  });

  test.each([
    ["that year", one, "below-threshold 0/0"],
    ["another year", { ...one, term: "2024" }, "asset 300/0"],
    ["another account", two, "asset 300/0"],
    ["another bank", { ...one, ein: "000000999" }, "asset 300/0"],
  ])("IRS beside the state's row for %s", (_, row, expected) => {
    const records = [before("state-assets", 300, row), now("irs", 300, one)];
    expect(compared([member(records)])).toEqual([expected]);
  });

  test("the state's total owes nothing to tax data", () => {
    const records = [before("irs", 300, one), now("state-assets", 70, one)];
    expect(compared([member(records)])).toEqual(["asset 70/0"]);
  });

  test("a later file replaces an account's amount", () => {
    const records = [before("irs", 300, one), before("irs", 40, two), now("irs", 50, one)];
    expect(compared([member(records)])).toEqual(["below-threshold 90/0"]);
  });
});

describe("a household's finding", () => {
  const { finding } = results([member([now("wage", 4200)], { income: [wages(900)] })])[0]!;
  const type = typeOf(finding);

  test("is a lead that dates from the end of its quarter, and gives the gap", () => {
    expect([type.reliability(finding), type.happenedOn!(finding)]).toEqual(["lead", "2026-06-30"]);
    expect(type.sentence(finding, "")).toMatch(/\$4,200 .* \$1,500 more than the \$2,700/);
  });

  test.each([
    [1150, false],
    [1150.01, true],
  ])("once $%d a month is budgeted, the case agrees: %s", (dollars, agrees) => {
    const person = client({ income: [wages(dollars)] });
    const caseNow = {
      client: person,
      policy: resolvePolicy(),
      today: "2026-11-09",
    };
    expect(type.caseAgrees!(finding, caseNow)).toBe(agrees);
  });
});

test.each([
  ["state-assets", "holder", { type: "interest", payerId: "4471" }, true],
  ["irs", "other", { type: "interest", payerId: "004471" }, true],
  ["irs", "holder", { type: "interest", payerId: "9902" }, false],
  ["beer", "holder", { type: "wages", payerId: "00-0000201" }, true],
  ["beer", "other", { type: "wages", payerId: "00-0000201" }, false],
  ["wage", "holder", { type: "wages" }, true],
  ["wage", "other", { type: "wages" }, false],
] as const)(
  "after %s, once the %s member has %j, the case agrees: %s",
  (match, who, row, agrees) => {
    const { finding } = results([member([now(match, 6000, { account: "4471" })])])[0]!;
    const household = ["holder", "other"].map((each, index) =>
      client({ id: index + 1, income: each === who ? [income(2000, row)] : [] }),
    );
    const caseNow = { household, policy: resolvePolicy(), today: "2026-11-09" };
    expect(typeOf(finding).caseAgrees!(finding, { ...caseNow, client: household[0]! })).toBe(
      agrees,
    );
  },
);

test("rows that name neither payer nor account are not taken for one account", () => {
  const unnamed = { name: null, ein: null };
  const records = [before("state-assets", 10, unnamed), now("irs", 300, unnamed)];
  expect(compared([member(records)])).toEqual(["asset 300/0"]);
});

describe("a quarter's wages", () => {
  const joinedInJune = { aid: { start: "2026-06-15", end: null } };

  test.each([
    [5849.97, "below-threshold 5849.97/1200"],
    [5850, "wage-gap 5850/1200"],
  ])("of $%d count by a third for one month on aid", (dollars, expected) => {
    const budget = [wages(1200, { start: "2026-06-01" })];
    expect(compared([member([now("wage", dollars)], { ...joinedInJune, income: budget })])).toEqual(
      [expected],
    );
  });

  test("of one member are not explained by another's budget", () => {
    const her = member([], { income: [wages(1500)] });
    const [result] = results([her, member([now("wage", 4500)], { id: 2, firstName: "Ben" })]);
    expect(result!.clearedBy).toBeNull();
    expect(typeOf(result!.finding).sentence(result!.finding, "")).toContain(
      "Ben Quill $4,500 more",
    );
  });

  test("count once when one employer reports them under two EINs", () => {
    const twice = [now("wage", 3012.45), now("wage", 3012.45, { ein: "000000299" })];
    const two = [now("wage", 3012.45), now("wage", 3012.46, { ein: "000000299" })];
    expect(compared([member(twice)])).toEqual(["wage-gap 3012.45/0"]);
    expect(compared([member(two)])).toEqual(["wage-gap 6024.91/0"]);
  });

  test.each([
    ["$750 short", 5250, {}, "wages-lower"],
    ["a cent less short", 5250.01, {}, "below-threshold"],
    [
      "short, with the budget lowered since",
      2400,
      { income: [wages(2000, { end: "2026-09-30" })] },
      "below-threshold",
    ],
    [
      "short, with a budget for two months",
      0,
      { income: [wages(2000, { start: "2026-05-01" })] },
      "below-threshold",
    ],
    ["short, with one month on aid", 0, joinedInJune, "below-threshold"],
  ])("that are %s", (_, dollars, given, expected) => {
    const [result] = compared([
      member([now("wage", dollars)], { income: [wages(2000)], ...given }),
    ]);
    expect(result!.split(" ")[0]).toBe(expected);
  });

  test("that were lower more than six months ago raise nothing", () => {
    const records = [now("wage", 100, { term: "2026Q1" })];
    expect(compared([member(records, { income: [wages(2000)] })])).toEqual([
      "below-threshold 100/6000",
    ]);
  });
});
