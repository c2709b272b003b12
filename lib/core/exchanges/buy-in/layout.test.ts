import { describe, expect, test } from "vitest";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { buyInTable } from ".";
import {
  buyInHeader,
  buyInRequest,
  buyInTrailer,
  writeBuyInHeader,
  writeBuyInTrailer,
} from "./layout";

describe.each([buyInHeader, buyInRequest, buyInTrailer])("$name", (layout) => {
  test("covers its record", () => expectFullCoverage(layout));
  test("reads what it writes", () => expectRoundTrip(layout));
});

/** A 120-character record, from texts by their first position. */
function recordOf(texts: Record<number, string>) {
  const placed = Object.entries(texts);
  return placed.reduce((line, [at, text]) => line.padEnd(Number(at) - 1) + text, "").padEnd(120);
}

test("the header and trailer follow CMS's positions, and bill two months on", () => {
  const file = { agency: "210", createdOn: "2026-11-30" };
  expect(writeBuyInHeader({ ...file, test: false })).toBe(
    recordOf({ 1: "PROD", 6: "20261130", 73: "210", 76: "H" }),
  );
  expect(writeBuyInTrailer({ ...file, records: 42 })).toBe(
    recordOf({ 73: "210", 76: "T", 82: "202701", 89: "0000042" }),
  );
});

test("a request follows CMS's positions", () => {
  const name = { 1: "900123456B2", 13: "QUILL", 37: "ADA", 52: "M", 53: "F", 54: "19500131" };
  const terms = { 62: "900100001", 71: "P", 73: "210", 76: "75", 83: "202601", 89: "202606" };
  expect(buyInRequest.read(recordOf({ ...name, ...terms, 101: "P01" })).values).toEqual({
    medicareNumber: "900123456B2",
    lastName: "QUILL",
    firstName: "ADA",
    middleInitial: "M",
    sex: "F",
    dob: "1950-01-31",
    ssn: "900100001",
    eligibilityCode: "P",
    agency: "210",
    transaction: "75",
    effectiveMonth: "2026-01",
    stopMonth: "2026-06",
    personId: "P01",
  });
});

test.each([
  ["2026-11", "2026-11"],
  ["202611", "2026-11"],
  ["11/1/2026", "2026-11"],
  ["2026-13", null],
  ["soon", null],
])("a result's effective month %s is read as %s", (cell, month) => {
  const cells = { ssn: "900100001", result: "Accreted", effective_month: cell };
  const { values, problems } = buyInTable.read(cells, { thisYear: 2026 });
  expect(values).toMatchObject({ result: "accepted", effective_month: month });
  expect(problems.map((problem) => problem.field)).toEqual(month ? [] : ["effective_month"]);
});
