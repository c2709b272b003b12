import { expect, test } from "vitest";
import { code, date, dimes, ssn, text } from "./field-types";
import { Layout, field, repeating, section } from "./layout";

const status = { name: "Status", citation: "Test", codes: { CP: "Being paid" } };
const layout = new Layout({
  name: "sample record",
  length: 40,
  filler: [[10, 10]],
  shape: {
    name: field(35, 40, "Name", text),
    ssn: field(1, 9, "SSN", ssn),
    benefit: section("Benefit", { status: field(1, 2, "Status", code(status)) }, 10),
    history: repeating(
      "Payment",
      { times: 2, stride: 11 },
      { month: field(13, 18, "Month", date("MMCCYY")), amount: field(19, 23, "Amount", dimes) },
    ),
  },
});

const line = "900123456 CP11202612345           OKAFOR";
const values = {
  name: "OKAFOR",
  ssn: "900123456",
  benefit: { status: "CP" },
  history: [
    { month: "2026-11", amount: 123450 },
    { month: null, amount: null },
  ],
};

test("reads sections and repeating groups", () => {
  expect(layout.read(line)).toEqual({ values, problems: [] });
});

test("writes what it reads, and blanks for what is left out", () => {
  expect(layout.write(values)).toBe(line);
  expect(layout.write({ benefit: { status: "CP" } })).toBe("          CP".padEnd(40));
});

test("refuses to write an amount that does not fit", () => {
  expect(() => layout.write({ history: [{ amount: 1_000_000 }] })).toThrow(
    "Payment 1: Amount does not fit positions 19-23",
  );
});

test("reads a line whose trailing blanks are missing or too many", () => {
  expect(layout.read(line.slice(0, 23))).toEqual({
    values: { ...values, name: null },
    problems: [],
  });
  expect(layout.read(`${line}   `).problems).toEqual([]);
});

test("a number that is cut short is a problem, not a smaller number", () => {
  const read = layout.read(line.slice(0, 21));
  expect(read.values.history[0]).toEqual({ month: "2026-11", amount: null });
  expect(read.problems).toEqual([
    { field: "Payment 1: Amount", message: "Payment 1: Amount (19-23) is not an amount." },
  ]);
});

test("reports a line that is too long", () => {
  expect(layout.read(`${line}X`).problems).toEqual([
    { field: "record", message: "The record has 41 characters; a sample record has 40." },
  ]);
});

test("describes every field in order of position, with meanings", () => {
  const fields = layout.describe(line);
  expect(fields.map(({ start, label, value }) => [start, label, value])).toEqual([
    [1, "SSN", "900123456"],
    [11, "Status", "CP"],
    [13, "Payment 1: Month", "2026-11"],
    [19, "Payment 1: Amount", "1234.50"],
    [24, "Payment 2: Month", null],
    [30, "Payment 2: Amount", null],
    [35, "Name", "OKAFOR"],
  ]);
  expect(fields[0]).toMatchObject({ section: "sample record", kind: "ssn" });
  expect(fields[1]).toMatchObject({ section: "Benefit", kind: "code", meaning: "Being paid" });
});

test("a code that the table lacks loses no record", () => {
  const newer = line.replace("CP", "ZZ");
  expect(layout.read(newer).problems).toEqual([]);
  expect(layout.describe(newer)[1]).toMatchObject({ value: "ZZ", meaning: "Unknown code" });
});

test("skimming gives the same values, and finds a fault in a field that nobody asks for", () => {
  const { name, benefit, history } = layout.skim(line).values;
  expect([name, benefit.status, history]).toEqual(["OKAFOR", "CP", values.history]);
  const spoiled = layout.skim(line.replace("12345 ", "12?45 "));
  expect(spoiled.problems.map(({ field }) => field)).toEqual(["Payment 1: Amount"]);
  expect(spoiled.values.history[0]).toEqual({ month: "2026-11", amount: null });
});
