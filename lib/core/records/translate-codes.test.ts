import { expect, it } from "vitest";
import { CodeTranslator } from "./translate-codes";
import { Invalid } from "./value-type";

function translate(key: string, codes: Record<string, string>, cell: string): string {
  const list = Object.entries(codes).map(([code, means]) => ({ code, means }));
  const result = new CodeTranslator(key, list).translate(cell);
  return result instanceof Invalid ? result.reason : result;
}

const STATUS = { "01": "active", "02": "pending", "002": "closed", "00": "", Cl: "closed" };
const UNNAMED = "has a code that the mapping does not list";

it.each([
  ["01", "active"],
  ["1", "active"],
  ["1.0", "active"],
  ["0001", "active"],
  ["0", ""],
  ["cL", "closed"],
  ["02", "pending"],
  ["002", "closed"],
  [
    "2",
    `has the code "2", which fits more than one of the mapping's codes, apart from leading zeros`,
  ],
  ["10", 'has the code "10", which the mapping does not list'],
  ["closed", 'has the code "closed", which the mapping does not list'],
  ["01 02", 'has the code "01 02", which the mapping does not list'],
  ["900000001", UNNAMED],
  ["1000000", UNNAMED],
])("status %s: %s", (cell, expected) => {
  expect(translate("status", STATUS, cell)).toBe(expected);
});

const PROGRAMS = { FS01: "SNAP", FS02: "SNAP", "CASH AID": "TANF", "M/A": "MEDICAID", ZZ: "" };

it.each([
  ["fs01 FS02", "SNAP"],
  ["FS01; cash aid,ZZ", "SNAP, TANF"],
  ["M/A", "MEDICAID"],
  ["FS01 GA", 'has the code "GA", which the mapping does not list'],
  ["900 00 0001", UNNAMED],
])("programs %s: %s", (cell, expected) => {
  expect(translate("programs", PROGRAMS, cell)).toBe(expected);
});
