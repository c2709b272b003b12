import { expect, test } from "vitest";
import { inEightDigits, normalizeAlienNumber } from "@/lib/core/records/alien-number";
import { expectFullCoverage } from "@/test/layout-checks";
import { AP20, AP22, AP25 } from "./layouts";
import { type SaveRequest, writeSaveRequest } from "./write-request";

test.each([
  ["7777777", "A007777777", "A07777777"],
  ["88888888", "A088888888", "A88888888"],
  ["a# 012-345-678", "A012345678", "A12345678"],
  ["A 212 345 678", "A212345678", null],
])("%s is %s, and %s in the 1988 records", (typed, whole, short) => {
  expect(normalizeAlienNumber(typed)).toBe(whole);
  expect(inEightDigits(whole)).toBe(short);
});

test.each(["123456", "1234567890", "B12345678", "A00000000", "A1234567X"])(
  "%s is no alien number",
  (typed) => {
    expect(normalizeAlienNumber(typed)).toBeNull();
  },
);

test.each([AP20, AP22, AP25])("$name covers its 200 positions", expectFullCoverage);

const REQUEST: SaveRequest = {
  alienNumber: "A007777777",
  ssn: "900100001",
  caseSsn: null,
  lastName: "Núñez de la Fuente",
  firstName: "Inés",
  middleName: "Rosa",
  dob: "1985-03-09",
  sex: "F",
  caseNumber: "1002",
  programs: ["SNAP"],
  appliedOn: "2026-10-28",
};

const write = (changes: Partial<SaveRequest> = {}) =>
  writeSaveRequest({ ...REQUEST, ...changes }, { county: "34", today: "2026-02-03" }).line;

/** A record with each text at its position in the specification, and blanks everywhere else. */
function record(texts: Record<number, string>) {
  return Object.entries(texts)
    .reduce((line, [position, text]) => line.padEnd(Number(position) - 1) + text, "")
    .padEnd(200);
}

const COMMON = { 16: "26034", 40: "34", 94: "NUNEZ DE LA FUE", 109: "INES", 152: "A07777777" };
const APPLICANT = {
  ...COMMON,
  31: "900100001",
  42: "09",
  44: "0001002",
  51: "0",
  54: "0309985",
  87: "F",
  88: "102826",
  119: "R",
};

test("AP20, position by position", () => {
  expect(write()).toBe(record({ 1: "AP20", ...APPLICANT }));
  expect(write({ firstName: null, dob: "2004-12-31" })).toBe(
    record({ 1: "AP20", ...APPLICANT, 54: "1231004", 109: "#" }),
  );
});

test("AP25 names the member who opened the case", () => {
  expect(write({ caseSsn: "900100002" })).toBe(
    record({ 1: "AP25", ...APPLICANT, 64: "900100002" }),
  );
});

test.each([{ ssn: null }, { sex: null }, { caseNumber: "1002-ABCDEFG" }])(
  "AP22 serves for %o",
  (changes) => {
    const { caseNumber } = { ...REQUEST, ...changes };
    expect(write(changes)).toBe(record({ 1: "AP22", ...COMMON, 161: caseNumber }));
  },
);

test("its odd dates read back", () => {
  expect(AP20.read(write()).values).toMatchObject({ createdOn: "2026-02-03", dob: "1985-03-09" });
  expect(AP20.read(write({ dob: "2004-12-31" })).values.dob).toBe("2004-12-31");
});
