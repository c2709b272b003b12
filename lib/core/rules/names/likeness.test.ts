import { expect, test } from "vitest";
import { client } from "@/test/situations";
import { birthDatesAgree, likenessOf, whomItNames } from "./likeness";

const agree = (theirs: string, ours: string, middleName: string | null = null) =>
  likenessOf({ lastName: null, firstName: theirs }, { ...client(), firstName: ours, middleName })
    .firstName;

test.each([
  ["JO", "Joanne"],
  ["ANN", "Mary Ann"],
  ["J", "Joan"],
  ["MARAI", "Maria"],
  ["MIKAEL", "Mikhael"],
  ["BILL", "William"],
  ["PEGGY", "Margaret"],
  ["PEPE", "José"],
  ["ELIZABE", "Betty"],
  ["ROBERT J", "Bob"],
])("the first names %s and %s agree", (a, b) => {
  expect([agree(a, b), agree(b, a)]).toEqual([true, true]);
});

test.each([
  ["MARTIN", "Maria"],
  ["A", "Maria"],
  ["KAYLA", "Kevin"],
  ["ROBERT", "William"],
  ["BETH", "Peggy"],
])("the first names %s and %s do not", (a, b) => {
  expect([agree(a, b), agree(b, a)]).toEqual([false, false]);
});

test("a middle name serves as a first name, and a middle initial does not", () => {
  expect([agree("LOUISE", "Maria", "Louise"), agree("LOUISE", "Maria", "L")]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ["1961-03-07", true],
  ["1961-03-28", true],
  ["1961-11-07", true],
  ["1961-07-03", true],
  ["1962-03-07", true],
  ["1961-03", true],
  ["1963-03-07", false],
  ["1962-03-08", false],
  ["1962-07-03", false],
  ["1961-04-08", false],
  ["1960-04", false],
])("the birth date %s agrees with 7 March 1961: %s", (written, agrees) => {
  expect(birthDatesAgree(written, "1961-03-07")).toBe(agrees);
});

test("among people who share an SSN, a record goes only to the one whom it names", () => {
  const mother = client({ id: 1, firstName: "Lucia", dob: "1982-12-01" });
  const son = client({ id: 2, firstName: "Hector", dob: "2010-07-22" });
  const named = (firstName: string | null, dob: string | null = null) =>
    whomItNames({ lastName: "QUILL", firstName, dob }, [mother, son]).map(({ id }) => id);
  expect([named("LUCIA"), named(null, "2010-07-22"), named(null), named("OMAR")]).toEqual([
    [1],
    [2],
    [],
    [],
  ]);
});
