import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatMoney, toDecimal } from "@/lib/core/values/money";
import { birthDay, day, ein, money, oneOf, ssn, text, wholeNumber, yesNo } from "./column-types";
import { Invalid } from "./value-type";

const context = { thisYear: 2026 };

describe("day", () => {
  test.each([
    "2026-11-02",
    "2026/11/2",
    "2026-11-02T23:30:00-05:00",
    "2026-11-02 00:00:00.000",
    "11/02/2026",
    "11/2/26",
    "11-02-2026",
    "11/2/2026 12:00:00 AM",
    "20261102",
    "11022026",
    "Nov 2, 2026",
    "Monday, November 2nd, 2026",
    "2 November 2026",
    "02-Nov-26",
    "02NOV2026",
  ])("reads %j", (cell) => expect(day.parse(cell, context)).toBe("2026-11-02"));

  test.each([
    "2/30/1980",
    "13/11/2026",
    "26-11-02",
    "110226",
    "46328",
    "2026-11",
    "Nov-26",
    "Nov 2026",
    "11/2",
    "11/2/202",
    "2 Nox 2026",
    "2026-11-02 or so",
  ])("does not guess at %j", (cell) => expect(day.parse(cell, context)).toBeInstanceOf(Invalid));

  test("a date that may have its day first says so, and one that cannot is read", () => {
    const reason = expect.stringMatching(/day .*first.*mapping/);
    for (const cell of ["13/11/2026", "11.02.2026", "1.2.26 10:30"]) {
      expect(day.parse(cell, context)).toMatchObject({ reason });
    }
    const plain = ["11.13.2026", "02.02.2026", "2026.11.02"];
    expect(plain.map((cell) => day.parse(cell, context))).toEqual([
      "2026-11-13",
      "2026-02-02",
      "2026-11-02",
    ]);
  });

  test("a two-digit year is no later than next year, or this year for a birth", () => {
    expect(day.parse("1/5/27", context)).toBe("2027-01-05");
    expect(day.parse("1/5/28", context)).toBe("1928-01-05");
    expect(birthDay.parse("1/5/26", context)).toBe("2026-01-05");
    expect(birthDay.parse("1/5/27", context)).toBe("1927-01-05");
    expect(birthDay.parse("1/5/2027", context)).toEqual(new Invalid("is in the future"));
  });
});

describe("money", () => {
  test.each([
    ["1234", 123400],
    ["1,234", 123400],
    ["$ 1,234.5", 123450],
    ["+1234.5000", 123450],
    ["0.125", 13],
    [".07", 7],
    ["-$12.30", -1230],
    ["$-12.30", -1230],
    ["($12.30)", -1230],
    ["$ (12.30)", -1230],
    ["12.30-", -1230],
    ["-0.00", 0],
    ["21474836.47", 2147483647],
  ])("reads %j", (cell, cents) => expect(money.parse(cell, context)).toBe(cents));

  test.each([
    ["12,50", "comma before its cents"],
    ["1.234,50", "comma before its cents"],
    ["1.234", "thousands or cents"],
    ["21474836.48", "more than $21,474,836.47"],
    ...["0,125", "1,23,456", "1e3", "€12", "$", ".", "--5", "(5", "12 50"].map((cell) => [
      cell,
      "not an amount",
    ]),
  ])("rejects %j", (cell, reason) => {
    expect(money.parse(cell, context)).toEqual({ reason: expect.stringContaining(reason) });
  });

  test("reads back every amount that is written", () => {
    const amounts = fc.integer({ min: -2147483647, max: 2147483647 });
    const property = fc.property(amounts, (cents) => {
      expect(money.parse(formatMoney(cents), context)).toBe(cents);
      expect(money.parse(toDecimal(cents), context)).toBe(cents);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

const benefit = oneOf({ "workers-comp": ["WC"], ui: ["Unemployment insurance", "workers comp"] });

test.each([
  [ssn, "12004471", "012004471"],
  [ein, "00-0000102", "000000102"],
  [ein, "102", "000000102"],
  [wholeNumber, "1,200", 1200],
  [wholeNumber, "12.0", 12],
  [yesNo, "Y", true],
  [yesNo, "TRUE", true],
  [yesNo, "No", false],
  [yesNo, "0", false],
  [text(3), "abc", "abc"],
  [benefit, "Workers' Comp.", "workers-comp"],
  [benefit, "UNEMPLOYMENT_INSURANCE", "ui"],
])("type %# reads its cell", (type, cell, value) => {
  expect(type.parse(cell, context)).toBe(value);
});

test.each([
  [ssn, "900-12-345", "is not a nine-digit Social Security number"],
  [ein, "00-000102", "is not a nine-digit employer number"],
  [wholeNumber, "1.5", "is not a whole number"],
  [wholeNumber, "1.000", "is not a whole number"],
  [wholeNumber, "2147483648", "is too large"],
  [day, "46328", "is a spreadsheet's day number. Format the column as a date"],
  [yesNo, "maybe", "is not yes or no"],
  [text(3), "abcd", "is longer than 3 characters"],
  [benefit, "pension", "is not one of: workers-comp, ui"],
])("type %# says what is wrong", (type, cell, reason) => {
  expect(type.parse(cell, context)).toEqual(new Invalid(reason));
});
