import { describe, expect, test } from "vitest";
import { formatSsn, isNeverIssued, maskSsns, normalizeSsn } from "./ssn";

describe("normalizeSsn", () => {
  test.each([
    ["900123456", "900123456"],
    [" 900-12-3456 ", "900123456"],
    ["900 12 3456", "900123456"],
    ["900–12–3456", "900123456"],
    ["900123456.0", "900123456"],
    ["12004471", "012004471"],
    ["2004471", "002004471"],
  ])("reads %j", (text, ssn) => expect(normalizeSsn(text)).toBe(ssn));

  test.each(["", "123456", "900-12-345", "9001234567", "900123456A", "000-00-0000", "9.00E+08"])(
    "rejects %j",
    (text) => expect(normalizeSsn(text)).toBeNull(),
  );
});

test("knows the numbers that are never issued", () => {
  const never = ["000123456", "666123456", "900123456", "999123456", "123004567", "123450000"];
  expect(never.filter(isNeverIssued)).toEqual(never);
  // Both were voided after being printed as samples, but lie in ranges that are issued.
  expect(["078051120", "219099999"].filter(isNeverIssued)).toEqual([]);
});

test("formats in groups", () => expect(formatSsn("900123456")).toBe("900-12-3456"));

describe("maskSsns", () => {
  test.each([
    ["900123456", "•••-••-3456"],
    ["Hers is 900-12-3456, his 901 23 4567.", "Hers is •••-••-3456, his •••-••-4567."],
    ["900123456C1", "•••-••-3456C1"],
    ["900-12-3456-A", "•••-••-3456-A"],
    ["90012345610", "•••-••-345610"],
    ["A900123456", "A•••-••-3456"],
  ])("masks %j", (text, masked) => expect(maskSsns(text)).toBe(masked));

  test.each(["410-555-0100", "4105550100", "21201-1234", "2026-11-02", "$1,234.50"])(
    "leaves %j",
    (text) => expect(maskSsns(text)).toBe(text),
  );
});
