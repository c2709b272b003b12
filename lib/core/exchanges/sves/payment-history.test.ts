import { describe, expect, it } from "vitest";
import { monthsFrom } from "@/lib/core/values/day";
import { SSI_PAYMENT_TYPE } from "./codes/ssi-payments";
import { ssiPayments, titleIIPayments } from "./payment-history";
import { SVES_TYPE_2_LAYOUT, SVES_TYPE_3_LAYOUT } from "./response-layouts";

function titleII(changes: [string, number, string?][], payment: object = { status: "C" }) {
  const entries = changes.map(([monthDue, amount, credited = "C"]) => ({
    monthDue,
    amount,
    credited,
  }));
  const line = SVES_TYPE_2_LAYOUT.write({ titleII: { payment, history: { entries } } });
  return SVES_TYPE_2_LAYOUT.read(line).values.titleII;
}

function titleXVI(changes: [string, number, string, number?][]) {
  const entries = changes.map(([date, federalAmount, type, stateAmount = 0]) => ({
    date,
    federalAmount,
    stateAmount,
    type,
    detail: "N",
  }));
  const line = SVES_TYPE_3_LAYOUT.write({ titleXVI: { history: { entries } } });
  return SVES_TYPE_3_LAYOUT.read(line).values.titleXVI;
}

/** One [month, amount] for each month of each run. */
function monthByMonth(runs: [string, string, number][]) {
  return runs.flatMap(([first, last, amount]) =>
    monthsFrom(first, last).map((month) => [month, amount]),
  );
}

describe("Social Security history", () => {
  it("gives the payments of the manual's appendix B", () => {
    const record = titleII([
      ["1997-04", 43500],
      ["1997-03", 53500],
      ["1997-01", 32100],
      ["1996-12", 32080],
      ["1996-08", 51950],
      ["1995-12", 52000],
      ["1994-12", 50700],
      ["1993-12", 49300],
    ]);
    expect(
      titleIIPayments(record, "1997-08").map(({ monthPaid, paid }) => [monthPaid, paid]),
    ).toEqual(
      monthByMonth([
        ["1994-01", "1994-12", 49300],
        ["1995-01", "1995-12", 50700],
        ["1996-01", "1996-08", 52000],
        ["1996-09", "1996-12", 51950],
        ["1997-01", "1997-01", 32080],
        ["1997-02", "1997-03", 32100],
        ["1997-04", "1997-04", 53500],
        ["1997-05", "1997-08", 43500],
      ]),
    );
  });

  it("pays December's benefit in January, and leaves out a change not yet paid", () => {
    expect(
      titleIIPayments(
        titleII([
          ["2026-01", 95000],
          ["2025-12", 90000],
        ]),
        "2026-01",
      ),
    ).toEqual([
      { monthDue: "2025-12", monthPaid: "2026-01", kind: "monthly", amount: 90000, paid: 90000 },
    ]);
  });

  it("pays nothing in months that were not credited, in whatever order they are listed", () => {
    const record = titleII([
      ["2026-02", 900, "E"],
      ["2026-04", 900],
      ["2026-01", 900, "N"],
      ["2026-03", 900, " "],
    ]);
    expect(titleIIPayments(record, "2026-05").map(({ kind, paid }) => [kind, paid])).toEqual([
      ["not-paid", 0],
      ["on-hold", 0],
      ["not-paid", 0],
      ["monthly", 900],
    ]);
  });

  it.each([
    ["T1", "2026-02", ["monthly", "not-paid", "not-paid", "not-paid"]],
    ["S7", null, ["monthly", "monthly", "unconfirmed", "unconfirmed"]],
    ["A9", "2019-06", ["monthly", "monthly", "unconfirmed", "unconfirmed"]],
    ["C", "2019-06", ["monthly", "monthly", "monthly", "monthly"]],
    ["E", null, ["monthly", "monthly", "monthly", "monthly"]],
  ])("follows status %s with stop date %s", (status, suspendedOrEnded, kinds) => {
    const record = titleII(
      [
        ["2026-03", 950],
        ["2026-01", 900],
      ],
      { status, suspendedOrEnded },
    );
    expect(titleIIPayments(record, "2026-05").map(({ kind }) => kind)).toEqual(kinds);
  });

  it("is empty with no entries", () => expect(titleIIPayments(titleII([]), "2026-11")).toEqual([]));
});

describe("SSI history", () => {
  const appendixC = ssiPayments(
    titleXVI([
      ["1996-08-01", 0, "1"],
      ["1996-01-01", 47000, "1"],
      ["1995-08-01", 45800, "1"],
      ["1995-07-01", 3831, "5"],
      ["1995-07-01", 41969, "1"],
      ["1995-04-01", 4580, "5"],
      ["1995-04-01", 41220, "1"],
      ["1995-01-01", 43470, "1"],
    ]),
    "1997-08",
  );

  it("gives the payments of the manual's appendix C", () => {
    const payments = appendixC.filter(({ kind }) => kind !== "withheld");
    expect(payments.map(({ monthPaid, paid }) => [monthPaid, paid])).toEqual(
      monthByMonth([
        ["1995-01", "1995-03", 43470],
        ["1995-04", "1995-06", 41220],
        ["1995-07", "1995-07", 41969],
        ["1995-08", "1995-12", 45800],
        ["1996-01", "1996-07", 47000],
        ["1996-08", "1997-08", 0],
      ]),
    );
    expect(payments.at(-1)?.kind).toBe("not-paid");
  });

  it("gives the withholding of the manual's appendix C", () => {
    const withheld = appendixC.filter(({ kind }) => kind === "withheld");
    expect(withheld.map(({ monthPaid, amount, paid }) => [monthPaid, amount, paid])).toEqual([
      ["1995-04", 4580, 0],
      ["1995-05", 4580, 0],
      ["1995-06", 4580, 0],
      ["1995-07", 3831, 0],
    ]);
  });

  it("adds the state supplement, and pays in the month due", () => {
    expect(ssiPayments(titleXVI([["2026-11-01", 51400, "1", 3250]]), "2026-11")).toEqual([
      {
        monthDue: "2026-11",
        monthPaid: "2026-11",
        kind: "monthly",
        amount: 54650,
        paid: 54650,
        federalAmount: 51400,
        stateAmount: 3250,
      },
    ]);
  });

  it("counts back pay, and what is kept from it, once and beside the monthly payment", () => {
    const record = titleXVI([
      ["2026-02-17", 200, "5"],
      ["2026-02-17", 3000, "2"],
      ["2026-01-01", 994, "1"],
    ]);
    expect(
      ssiPayments(record, "2026-03").map(({ monthPaid, kind, paid }) => [monthPaid, kind, paid]),
    ).toEqual([
      ["2026-01", "monthly", 994],
      ["2026-02", "monthly", 994],
      ["2026-02", "back-pay", 3000],
      ["2026-02", "withheld", 0],
      ["2026-03", "monthly", 994],
    ]);
  });

  it.each(["0", "6", "A", "J", "/"])("pays nothing from a monthly entry flagged %s", (flag) => {
    const record = titleXVI([
      ["2026-02-01", 994, flag],
      ["2026-01-01", 994, "1"],
    ]);
    expect(ssiPayments(record, "2026-03").map(({ paid }) => paid)).toEqual([994, 0, 0]);
  });

  it("has a kind for every flag in the manual, and counts no other as paid", () => {
    const kindOf = (flag: string) =>
      ssiPayments(titleXVI([["2026-01-01", 1, flag]]), "2026-01")[0]?.kind;
    expect(Object.keys(SSI_PAYMENT_TYPE.codes).map(kindOf)).not.toContain("unconfirmed");
    expect(kindOf("Q")).toBe("unconfirmed");
  });

  it("is empty with no entries", () => expect(ssiPayments(titleXVI([]), "2026-11")).toEqual([]));
});
