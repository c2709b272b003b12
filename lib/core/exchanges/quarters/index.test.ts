import { expect, test } from "vitest";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { quartersLine } from "@/test/quarters-files";
import { readFirst, readingOf } from "@/test/ssa-files";
import { quarters } from ".";
import { QUARTERS_LAYOUT } from "./layout";

test("the layout covers its record, and round-trips", () => {
  expectFullCoverage(QUARTERS_LAYOUT);
  expectRoundTrip(QUARTERS_LAYOUT);
});

test.each([
  [1937, 85],
  [1978, 249],
  [1997, 325],
  [2025, 437],
])("%i starts at %i", (year, start) => {
  expect(QUARTERS_LAYOUT.fields.find(({ label }) => label === String(year))?.start).toBe(start);
});

test.each([
  [
    { years: { 1990: "  AC", 1991: "CZ#N" } },
    "SSA lists 3 quarters of work, and 2 more in question",
  ],
  [{ years: { 1990: "C?NN" } }, "SSA lists 1 quarter of work, and 1 more in question"],
  [{ condition: "01" }, "SSA has no earnings record"],
])("%o says: %s", async (given, text) => {
  expect((await readingOf(quarters, quartersLine(given))).facts).toEqual([
    { type: "message", text },
  ]);
});

test("a record with no SSN is set aside", async () => {
  const line = " ".repeat(18) + quartersLine({}).slice(18);
  expect(await readFirst(quarters, line)).toMatchObject({ problems: [{ field: "SSN sent" }] });
});
