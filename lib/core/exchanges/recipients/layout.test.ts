import { describe, expect, it } from "vitest";
import { collect, streamOf } from "@/test/byte-streams";
import { expectFullCoverage, expectRoundTrip } from "@/test/layout-checks";
import { programOfAidCode } from "./aid-codes";
import { recipientLayout } from "./layout";
import { readRecipients } from "./read-recipients";

/** The first position of each field, as the letter lists them. */
// prettier-ignore
const FIELDS: [start: number, characters: string][] = [
  [1, "900000001"], [10, "34"], [12, "30"], [14, "00B1002"], [21, "1"], [22, "02"], [24, "260101"],
  [30, "270105"], [36, "F"], [37, "QUILLFEATHER-AB"], [52, "MARGUERITE"], [62, "W"],
  [63, "CARE OF"], [89, "LINE ONE"], [110, "LINE TWO"], [131, "SACRAMENTO"], [146, "95814"],
  [151, "0001"], [155, "1234567"], [162, "1100"], [166, "0110"], [170, "0011"], [174, "COUNTY 1"],
];
const LINE = FIELDS.reduce((line, [start, text]) => line.padEnd(start - 1) + text, "");

async function read(...changes: [start: number, characters: string][]) {
  const line = changes.reduce(
    (line, [start, text]) => line.slice(0, start - 1) + text + line.slice(start - 1 + text.length),
    LINE,
  );
  return (await collect(readRecipients(streamOf(`${line}\n`), 2026)))[0];
}

describe("the recipient layout", () => {
  it("accounts for every position", () => expectFullCoverage(recipientLayout(2026)));

  it("reads back what it writes", () => {
    expectRoundTrip(recipientLayout(2069));
  });

  it("has each field where the letter puts it, and no birth in the future", () => {
    // prettier-ignore
    expect(recipientLayout(2026).describe(LINE).map(({ value }) => value)).toEqual([
      "900000001", "34", "30", "00B1002", "1", "02", "2026-01-01", "1927-01-05", "F",
      "QUILLFEATHER-AB", "MARGUERITE", "W", "CARE OF", "LINE ONE", "LINE TWO", "SACRAMENTO",
      "95814", "0001", "12345.67", ..."110001100011", "COUNTY 1",
    ]);
  });
});

describe("a record", () => {
  it.each([
    ["30", "110001100011", ["SNAP", "TANF"], 0],
    ["14", "000000010001", ["MEDICAID"], 1],
    ["01", "010100000000", ["SNAP", "GA"], 0],
    ["ZZ", "001000000000", ["GA"], 0],
    ["09", "000000000000", ["SNAP"], 3],
  ])("with aid code %s and aid %s is in %j", async (code, flags, programs, monthsWithoutAid) => {
    expect(await read([12, code], [162, flags])).toMatchObject({
      recipient: { programs, monthsWithoutAid },
    });
  });

  it.each<[number, string, string]>([
    [10, "XX", "Case number"],
    [14, "0000000", "Case number"],
    [30, "270230", "Date of birth"],
    [30, "000000", "Date of birth"],
    [37, " ".repeat(15), "Last name"],
    [162, "Y", "Month 1: AFDC"],
    [173, " ", "Aid received"],
  ])("is set aside with position %i as %j", async (start, text, field) => {
    expect(await read([start, text])).toMatchObject({ problems: [{ field }] });
  });
});

it("tells AFDC's cash codes from its medical ones", () => {
  const programs = ["30", "34", "35", "37", "90", "99"].map(programOfAidCode);
  expect(programs).toEqual(["TANF", "MEDICAID", "TANF", "MEDICAID", "GA", "GA"]);
});
