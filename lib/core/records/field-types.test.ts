import { expect, test } from "vitest";
import { cents, count, date, dimes, ssn, text } from "./field-types";
import { Invalid } from "./value-type";

test("text is trimmed, and padded or cut to fit", () => {
  expect(text.parse(" OKAFOR  ")).toBe("OKAFOR");
  expect([text.format("AB", 4), text.format("ABCDE", 4)]).toEqual(["AB  ", "ABCD"]);
});

test("an SSN is all digits, and zeros mean none", () => {
  expect(ssn.parse("900123456")).toBe("900123456");
  expect(ssn.parse("000000000")).toBeNull();
  expect(ssn.parse("90012345 ")).toBeInstanceOf(Invalid);
});

test("amounts come in cents or in dimes", () => {
  expect([cents.parse("12345"), dimes.parse("12345")]).toEqual([12345, 123450]);
  expect([cents.format(123450, 7), dimes.format(123459, 7)]).toEqual(["0123450", "0012345"]);
  expect(dimes.toJson(123450)).toBe("1234.50");
});

test.each(["12 45", " 1234", "-1234", "1e100", "12.50"])("%j is no number", (raw) => {
  expect(count.parse(raw)).toBeInstanceOf(Invalid);
  expect(cents.parse(raw)).toBeInstanceOf(Invalid);
});

test.each([
  ["MMDDCCYY", "11022026", "2026-11-02"],
  ["MMDDCCYY", "11002026", "2026-11"],
  ["CCYYMMDD", "20261102", "2026-11-02"],
  ["MM/DD/CCYY", "11/02/2026", "2026-11-02"],
  ["MMCCYY", "112026", "2026-11"],
  ["MMDDYY", "110269", "2069-11-02"],
  ["YYMMDD", "701102", "1970-11-02"],
])("a %s date %s is %s, and back", (pattern, raw, value) => {
  expect(date(pattern).parse(raw)).toBe(value);
  expect(date(pattern).format(value, raw.length)).toBe(raw);
});

test("zeros are no date, and what is no day is invalid", () => {
  const type = date("MMDDCCYY");
  expect(type.parse("00000000")).toBeNull();
  for (const raw of ["02302026", "13012026", "1102202 "]) {
    expect(type.parse(raw)).toEqual(new Invalid("is not a date in the form MMDDCCYY"));
  }
});
