import { expect, test } from "vitest";
import { type Question, faultIn, parseClaim, writeSvesRequest } from "./request-edits";

const QUESTION: Question = {
  kind: "benefits",
  claim: null,
  ssn: "900000001",
  lastName: "Muñoz-O'Day",
  firstName: "Zoë",
  middleName: "Ann",
  dob: "1948-04-28",
  sex: "F",
  programs: ["SNAP", "MEDICAID"],
};
const claim = { account: "900000002", bic: "C1" };
const training = { today: "2026-11-02", training: true };

test.each([
  ["benefits", "YY021K"],
  ["verification", "  021K"],
  ["title-ii", "Y 021K"],
  ["title-xvi", " Y021K"],
  ["citizenship", "  Z21Z"],
  ["prisoner", "PP021K"],
  ["quarters", " Q021K"],
] as const)("a %s request has '%s' in positions 63-68", (kind, codes) => {
  expect(writeSvesRequest({ ...QUESTION, kind }, "021", "Pé1")).toBe(
    `900000001            MUNOZODAY          AZOE         04281948F${codes}   P?1`.padEnd(137),
  );
});

test("a request by claim number leaves the SSN out", () => {
  const line = writeSvesRequest({ ...QUESTION, kind: "title-ii", claim }, "021", "");
  expect(line.slice(0, 21)).toBe("         900000002C1 ");
});

test.each<[Partial<Question>, RegExp]>([
  [{ ssn: null }, /no SSN/],
  [{ lastName: "李" }, /last name/],
  [{ firstName: null }, /first name/],
  [{ dob: "2026-11-03" }, /birth date/],
  [{ kind: "title-xvi", claim }, /only about Social Security/],
  [{ kind: "citizenship", programs: ["SNAP"] }, /no Medicaid/],
])("%o is not fit to send", (change, fault) => {
  expect(faultIn({ ...QUESTION, ...change }, training)).toMatch(fault);
});

test("a never-issued number goes only in training", () => {
  const byClaim = { ...QUESTION, kind: "title-ii" as const, ssn: null, claim };
  for (const question of [QUESTION, byClaim]) {
    expect(faultIn(question, training)).toBeNull();
    expect(faultIn(question, { ...training, training: false })).toMatch(/never issued/);
  }
});

test.each([
  ["900-00-0002 c1", claim],
  ["900000002", null],
  ["90000002A", null],
  ["900000002QQ", null],
])("the claim number %s is read as %o", (text, read) => {
  expect(parseClaim(text)).toEqual(read);
});
