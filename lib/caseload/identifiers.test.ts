import { expect, test } from "vitest";
import { Invalid } from "@/lib/core/records/value-type";
import { identifier, ssnShapeIn } from "./identifiers";

const parse = (cell: string) => identifier(12).parse(cell, { thisYear: 2026 });

test.each([
  ["1001.0", "1001"],
  ["1,001", "1001"],
  ["１００１", "1001"],
  ["001001", "001001"],
  ["1001.02", "1001.02"],
  ["AB-77/2", "AB-77/2"],
])("reads the identifier %s as %s", (cell, expected) => {
  expect(parse(cell)).toBe(expected);
});

test.each(["N/A", "NULL", "NaN", "---", "..", "1234567890123"])("refuses %s", (cell) => {
  expect(parse(cell)).toBeInstanceOf(Invalid);
});

test.each([
  ["900123456", "900123456"],
  ["900-12-3456A", "900123456"],
  ["F90012345601", "900123456"],
  ["1001", null],
])("sees in case number %s the possible SSN %s", (caseNumber, expected) => {
  expect(ssnShapeIn(caseNumber)).toBe(expected);
});
