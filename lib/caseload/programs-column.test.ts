import { expect, test } from "vitest";
import { Invalid } from "@/lib/core/records/value-type";
import { programs } from "./programs-column";

const parse = (cell: string) => programs.parse(cell, { thisYear: 2026 });

test.each([
  ["snap", ["SNAP"]],
  ["TANF SNAP", ["SNAP", "TANF"]],
  ["Medi-Cal, CalFresh,CalWORKs", ["SNAP", "TANF", "MEDICAID"]],
  ["medi cal", ["MEDICAID"]],
  ["Food Stamps Medical Assistance General Relief", ["SNAP", "MEDICAID", "GA"]],
  ["Temporary Assistance for Needy Families", ["TANF"]],
  ["Food Supplement Program/TCA", ["SNAP", "TANF"]],
  ["Food and Nutrition Services and Medicaid", ["SNAP", "MEDICAID"]],
  ["SNAP; food stamps", ["SNAP"]],
])("reads %s", (cell, expected) => {
  expect(parse(cell)).toEqual(expected);
});

test("names the program it does not know", () => {
  expect(parse("SNAP WIC")).toMatchObject({ reason: expect.stringContaining('"WIC"') });
});

test("does not repeat a number that landed in the column", () => {
  const result = parse("900-12-3456");
  expect(result).toBeInstanceOf(Invalid);
  expect(JSON.stringify(result)).not.toMatch(/\d/);
});

test.each(["-", ",", "and", "Food"])("finds no program in %s", (cell) => {
  expect(parse(cell)).toBeInstanceOf(Invalid);
});
