import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import { UNKNOWN_CODE } from "@/lib/core/records/code-table";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { beer, beerRecord } from ".";

/** Built from the handbook's list of field lengths, so it shares no position with the layout. */
// prettier-ignore
const FIELDS: [length: number, characters: string][] = [
  [9, "900000001"], [2, ""], [12, "QUILLFEATHER"], [7, "MARGARE"], [1, "W"], [1, "F"], [6, ""],
  [1, "P"], [3, "210"], [1, "D"], [1, "K"], [12, "P00000000077"], [4, "AB12"], [2, "B1"],
  [9, "900000002"], [8, "MATCHED"], [1, ""], [1, "W"], [6, "261030"], [8, "04281968"],
  [6, "OBRIEN"], [9, "001234567"], [2, "AG"], [2, "25"], [9, "001234567"], [2, ""],
  [30, "TIDEWATER ORCHARDS AND PACKING"], [1, "5"],
  [30, "ONE"], [30, "TWO"], [30, "THREE"], [30, "FOUR"], [30, "FIVE"], [4, ""],
];
const LINE = FIELDS.map(([length, characters]) => characters.padEnd(length)).join("");

function lineWith(start: number, characters: string) {
  return LINE.slice(0, start - 1) + characters + LINE.slice(start - 1 + characters.length);
}

async function read(line: string) {
  const batches = beer.read(Readable.from([Buffer.from(`${line}\n`)]), {
    thisYear: 2026,
    onLabel() {},
  });
  return (await Readable.from(batches).toArray()).flat()[0];
}

describe("the BEER layout", () => {
  it("accounts for every position", () => expectFullCoverage(beerRecord));
  it("reads back what it writes", () => expectRoundTrip(beerRecord));

  it("has each field where the handbook puts it, and knows its codes", () => {
    const fields = beerRecord.describe(LINE);
    // prettier-ignore
    expect(fields.map(({ value }) => value)).toEqual([
      "900000001", "QUILLFEATHER", "MARGARE", "W", "F", "P", "210", "D", "K", "P00000000077",
      "AB12", "B1", "900000002", "MATCHED", "W", "2026-10-30", "1968-04-28", "OBRIEN", "001234567",
      "AG", "25", "12345.67", null, "TIDEWATER ORCHARDS AND PACKING", "5",
      "ONE", "TWO", "THREE", "FOUR", "FIVE",
    ]);
    expect(fields.filter(({ meaning }) => meaning === UNKNOWN_CODE)).toEqual([]);
  });
});

describe("a BEER record", () => {
  it("gives one employer's total for a tax year", async () => {
    expect(await read(LINE)).toMatchObject({
      reading: {
        ssn: "900000001",
        personId: "P00000000077",
        asOf: "2026-10-30",
        facts: [
          {
            type: "total",
            match: "beer",
            term: "2025",
            payer: { name: "TIDEWATER ORCHARDS AND PACKING", ein: "001234567" },
            address: "ONE, TWO, THREE, FOUR, FIVE",
            amount: 1234567,
          },
        ],
      },
    });
  });

  it.each([
    [124, "CR", { type: "total", amount: -1234567 }],
    [113, "99", { type: "total", term: "1999" }],
    [102, "000000000", { type: "total", payer: { ein: null } }],
    [72, "NO ADDR ", { type: "total" }],
    [72, "NOMATCH2", { type: "identity" }],
    [72, "NOMATCH5", { type: "identity" }],
    [72, "NO FILE ", { type: "message" }],
    [72, "JURIS360", { type: "message", text: expect.stringContaining("Ohio") }],
    [115, "00000000 ", { type: "message" }],
  ])("with position %i as %s", async (start, characters, fact) => {
    expect(await read(lineWith(start, characters))).toMatchObject({ reading: { facts: [fact] } });
  });

  it.each([
    [115, "12,345.67", "Earnings (115-123) is not an amount."],
    [115, "         ", "Earnings (115-123) is blank."],
    [113, "  ", "Tax year (113-114) is blank."],
    [124, "DB", "Credit indicator (124-125) is neither CR nor blank."],
  ])("is set aside, without being quoted, with position %i as %s", async (start, text, message) => {
    expect(await read(lineWith(start, text))).toMatchObject({ problems: [{ message }] });
  });

  it("refuses a file of another kind", async () => {
    await expect(read("UHL1BENDEX A210 110226 CK DUE 1226")).rejects.toThrow(/not a BEER file/);
  });
});
