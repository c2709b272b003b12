import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { claim, client, earlier, income, news, outcomes } from "@/test/situations";

describe("a benefit against the budget", () => {
  test.each([
    [1000, 1002, "agrees 1000/1002"],
    [1000, 998, "agrees 1000/998"],
    [1000, 997.99, "income-differs 1000/997.99"],
    [1000, 1002.01, "income-differs 1000/1002.01"],
    [1002.9, 1000, "agrees 1002/1000"],
    [845, 0, "unreported-income 845/0"],
  ])("$%d at the source and $%d in the case", (source, budget, expected) => {
    expect(outcomes([news([claim(source)])], { income: [income(budget)] })).toEqual([expected]);
  });

  test("keeps the cents by setting", () => {
    const given = { income: [income(1000)], policy: { dropCents: "off" } };
    expect(outcomes([news([claim(1002.9)])], given)).toEqual(["income-differs 1002.9/1000"]);
  });

  test("counts an unpaid claim as zero, whatever amount it shows", () => {
    const suspended = [news([claim(700, { pay: "none" })])];
    expect(outcomes(suspended, { income: [income(700)] })).toEqual(["income-ended 0/700"]);
    expect(outcomes(suspended)).toEqual(["agrees 0/0"]);
  });

  test("budgets the rows of that type which touch the month of receipt", () => {
    const rows = [
      income(100, { end: "2026-10-31" }),
      income(200, { end: "2026-11-01" }),
      income(400, { start: "2026-11-30" }),
      income(800, { start: "2026-12-01" }),
      income(1600, { type: "ssi" }),
    ];
    expect(outcomes([news([claim(600)])], { income: rows })).toEqual(["agrees 600/600"]);
  });

  test("raises nothing for a person who is active nowhere", () => {
    const cases = client().cases.map((each) => ({ ...each, status: "closed" as const }));
    expect(outcomes([news([claim(845)])], { cases })).toEqual(["not-active 845/0"]);
  });
});

describe("several claims", () => {
  test("are each rounded down, then added", () => {
    const records = [news([claim(620.9)]), news([claim(310.9, { account: "spouse" })])];
    expect(outcomes(records)).toEqual(["unreported-income 930/0"]);
  });

  test("are split before rounding when one includes the other", () => {
    const included = claim(400.7, { account: "spouse", pay: "included" });
    expect(outcomes([news([claim(1100.4)]), news([included])])).toEqual([
      "unreported-income 1099/0",
    ]);
    expect(outcomes([news([included])])).toEqual(["unreported-income 400/0"]);
  });

  test("keep the claim that this file does not mention", () => {
    const records = [
      earlier([claim(310, { account: "spouse" })], "2026-01-05"),
      news([claim(640)]),
    ];
    expect(outcomes(records)).toEqual(["unreported-income 950/0"]);
  });

  test("count a wife who becomes a widow once, in either order", () => {
    const wife = { role: { code: "B", meaning: "Wife" } };
    const before = earlier([claim(500, wife)], "2026-01-05");
    const widow = () => news([claim(1000, { role: { code: "D", meaning: "Widow" } })]);
    const ended = () => news([claim(500, { ...wife, pay: "none" })]);
    for (const records of [[widow()], [widow(), ended()], [ended(), widow()]]) {
      expect(outcomes([before, ...records])).toEqual(["unreported-income 1000/0"]);
    }
  });
});

describe("the age of records", () => {
  test("an older record does not replace a newer one", () => {
    const records = [earlier([claim(1300)], "2026-10-20"), news([claim(900)], "2026-10-19")];
    expect(outcomes(records)).toEqual(["superseded 1300/0"]);
  });

  test("on equal dates the later import wins", () => {
    const records = [news([claim(900)], "2026-10-20"), earlier([claim(1300)], "2026-10-20")];
    expect(outcomes(records)).toEqual(["unreported-income 900/0"]);
  });

  test("the order of a file's records does not matter when their dates differ", () => {
    const days = [10, 11, 12, 13, 14];
    fc.assert(
      fc.property(fc.shuffledSubarray(days, { minLength: 5 }), (order) => {
        const records = order.map((day) => news([claim(day * 100)], `2026-10-${day}`));
        expect(outcomes(records)).toEqual(["unreported-income 1400/0"]);
      }),
      { seed: 1 },
    );
  });
});

describe("the cost-of-living file", () => {
  test.each([
    [1028, "cola"],
    [1100, "cola"],
    [1101, "income-differs"],
    [1002, "agrees"],
    [950, "income-differs"],
  ])("$%d against $1,000 is %s", (amount, expected) => {
    const records = [news([claim(amount, { cola: true })])];
    expect(outcomes(records, { income: [income(1000)] })).toEqual([`${expected} ${amount}/1000`]);
  });

  test("covers the same amount from a later record", () => {
    const rise = earlier([claim(1028, { cola: true })], "2026-10-30");
    const after = (source: number, budget: number) =>
      outcomes([rise, news([claim(source)])], { income: [income(budget)] });
    expect(after(1028, 1000)).toEqual(["cola 1028/1000"]);
    expect(after(1027, 1000)).toEqual(["cola 1027/1000"]);
    expect(after(1040, 1000)).toEqual(["income-differs 1040/1000"]);
    expect(after(1028, 900)).toEqual(["income-differs 1028/900"]);
  });
});

describe("a death", () => {
  const died = [claim(900, { pay: "none" }), { type: "death" as const, diedOn: null, report: "" }];

  test("raises no income alert beside it", () => {
    expect(outcomes([news(died)], { income: [income(900)] })).toEqual(["death"]);
  });

  test("raises none either for the month before, sent in the same file", () => {
    const records = [news([claim(900)], "2026-09-03"), news(died, "2026-10-03")];
    expect(outcomes(records, { income: [income(900)] })).toEqual(["death"]);
  });

  test("is out of date when a newer record shows the person being paid", () => {
    const records = [earlier([claim(900)], "2026-10-20"), news(died, "2026-10-01")];
    expect(outcomes(records)).toEqual(["superseded"]);
  });
});
