import { expect, test } from "vitest";
import { dropCents, formatDollars, formatMoney, sum, toDecimal } from "./money";

test("drops cents without rounding up", () => {
  expect([123499, 123400, 99].map(dropCents)).toEqual([123400, 123400, 0]);
});

test("adds amounts", () => {
  expect(sum([10, 20, -5])).toBe(25);
  expect(sum([])).toBe(0);
});

test.each([
  [0, "0.00", "$0", "$0.00"],
  [5, "0.05", "$0.05", "$0.05"],
  [123400, "1234.00", "$1,234", "$1,234.00"],
  [123450, "1234.50", "$1,234.50", "$1,234.50"],
  [-9900, "-99.00", "-$99", "-$99.00"],
  [2147483647, "21474836.47", "$21,474,836.47", "$21,474,836.47"],
])("writes %i cents for JSON, a sentence and a column", (cents, ...written) => {
  expect([toDecimal(cents), formatDollars(cents), formatMoney(cents)]).toEqual(written);
});
