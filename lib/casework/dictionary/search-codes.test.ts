import { expect, test } from "vitest";
import { codeDictionary } from "./code-dictionary";
import { searchCodes } from "./search-codes";

const tables = codeDictionary();

test("a table that several exchanges use is listed once", () => {
  expect(tables.filter(({ name }) => name === "SSI payment status")).toMatchObject([
    { sources: ["SVES", "SDX"], citation: "SVES/SOLQ Manual Appendix F" },
  ]);
});

test.each([
  ["n22", "SSI payment status", "N22"],
  ["*", "SSN verification result", "*"],
  ["dob unm", "Communication code", "DOB UNM"],
  ["CF 360", "Communication code", "CF nnn"],
  ["210", "Part B premium payer", "010-650"],
  ["D", "Change to the death file", "D"],
])("%s is a code of %s", (typed, name, code) => {
  const table = searchCodes(tables, typed).byCode.find((each) => each.name === name);
  expect(table?.codes.map(([each]) => each)).toEqual([code]);
});

test("words match in any order, by their start, in the meaning or the table's name", () => {
  const { byWords } = searchCodes(tables, "pris paid ssi");
  expect(byWords.flatMap((table) => table.codes.map(([code]) => code))).toEqual(["N22"]);
});

test.each(["QQ7", "constructor", "(["])("%s finds nothing", (typed) => {
  expect(searchCodes(tables, typed)).toEqual({ byCode: [], byWords: [] });
});
