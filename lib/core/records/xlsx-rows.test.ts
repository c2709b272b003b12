import ExcelJS from "exceljs";
import fc from "fast-check";
import JSZip from "jszip";
import { expect, test, vi } from "vitest";
import { chunkSizes, damaged, outcomeOf, streamOf } from "@/test/byte-streams";
import { text } from "./column-types";
import { personColumns } from "./person-columns";
import { readTable } from "./read-table";
import { Table, optional } from "./table";

const MEGABYTE = 1024 ** 2;

vi.mock("./limits", async (original) => {
  const limits = await original();
  const small = { fileBytes: 4, xlsxBytes: 1, xlsxUnpackedBytes: 5, xlsxSharedBytes: 2 };
  const sizes = Object.entries(small).map(([name, size]) => [name, size * 1024 ** 2]);
  return { ...limits, LIMITS: { ...limits.LIMITS, ...Object.fromEntries(sizes) } };
});

const SHEET = "xl/worksheets/sheet1.xml";
const HEADER = ["SSN", "Value"];
const columns = { ssn: personColumns.ssn, value: optional("Value", text()) };
const table = new Table({ name: "Sample", columns });
const read = (bytes, sizes?) => outcomeOf(readTable(streamOf(bytes, sizes), table));
const valuesIn = async (bytes) => (await read(bytes)).map(({ cells }) => cells.value);

async function workbook(sheets, change = (_book) => {}) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  change(book);
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** A small workbook with one part replaced, and the same bytes on every run. */
async function withPart(path, content, compression = "DEFLATE") {
  const zip = await JSZip.loadAsync(await workbook({ Data: [HEADER, [900000001, "A"]] }));
  zip.file(path, content).remove("docProps");
  zip.forEach((_, file) => (file.date = new Date("2026-11-02")));
  return zip.generateAsync({ type: "nodebuffer", compression });
}

const november2 = new Date("2026-11-02T00:00:00Z");

test.each([
  ["a date", november2, undefined, "2026-11-02"],
  ["a date and time", new Date("2026-11-02T23:30:00Z"), "m/d/yy h:mm", "2026-11-02"],
  ["an old date", new Date("1931-05-09T00:00:00Z"), "[$-409]d\\-mmm\\-yy;@", "1931-05-09"],
  ["an amount", 1234.5, '#,##0.00 "a day";[Red]-0.00', "1234.5"],
  ["binary noise", 0.1 + 0.2, undefined, "0.3"],
  ["zeros that the format adds", 123, "00000", "00123"],
  ["a truth value", true, undefined, "TRUE"],
  ["a formula's number", { formula: "1+1", result: 2 }, undefined, "2"],
  ["a formula's text", { formula: "A1", result: "A &amp; B" }, undefined, "A &amp; B"],
  ["a formula's date", { formula: "TODAY()", result: november2 }, "yyyy-mm-dd", "2026-11-02"],
  ["rich text", { richText: [{ text: "Mu" }, { text: "ñoz" }] }, undefined, "Muñoz"],
  ["a link", { text: "Barn", hyperlink: "https://example.org" }, undefined, "Barn"],
  ["nothing", null, undefined, ""],
])("reads %s", async (_, value, format, expected) => {
  const file = await workbook({ Data: [["Title"], [], HEADER, [900000001, value]] }, (book) => {
    if (format) book.worksheets[0].getCell("B4").numFmt = format;
  });
  expect(await read(file)).toEqual([{ line: 4, cells: { ssn: "900000001", value: expected } }]);
});

test("reads dates counted from 1904", async () => {
  const file = await workbook({ Data: [HEADER, [1, 44866]] }, (book) => {
    book.properties.date1904 = true;
    book.worksheets[0].getCell("B2").numFmt = "mm-dd-yy";
  });
  expect(await valuesIn(file)).toEqual(["2026-11-02"]);
});

test.each([{ error: "#DIV/0!" }, { formula: "1+1" }])("sets aside a row with %j", async (value) => {
  const file = await workbook({ Data: [HEADER, [1, value]] });
  expect(await read(file)).toMatchObject([{ line: 2, problem: { field: "value" } }]);
});

test("reads prefixed XML, inline text and cells without references", async () => {
  const inline = (content) => `<x:c t="inlineStr"><x:is>${content}</x:is></x:c>`;
  const runs = "<x:r><x:t>A_x000D_</x:t></x:r><x:r><x:t>B</x:t></x:r><x:rPh><x:t>C</x:t></x:rPh>";
  const sheet = `<x:worksheet xmlns:x="urn:x"><x:sheetData>
    <x:row>${HEADER.map((name) => inline(`<x:t>${name}</x:t>`)).join("")}</x:row>
    <x:row><x:c><x:v>1</x:v></x:c>${inline(runs)}</x:row></x:sheetData></x:worksheet>`;
  expect(await read(await withPart(SHEET, sheet))).toEqual([
    { line: 2, cells: { ssn: "1", value: "A B" } },
  ]);
});

test("keeps accents whole throughout a long sheet", async () => {
  const names = Array.from({ length: 5000 }, (_, at) => `${"ñ".repeat(30)}${at}`);
  const file = await workbook({ Data: [HEADER, ...names.map((name) => [1, name])] });
  expect(await valuesIn(file)).toEqual(names);
});

test("finds the table among covers, notes and hidden sheets", async () => {
  const sheets = {
    Cover: [["New hires"]],
    Old: [HEADER, [1, "old"]],
    Notes: [
      ["SSN", "Nine digits"],
      ["Value", "Any text"],
    ],
    Data: [HEADER, [1, "new"]],
  };
  const file = await workbook(sheets, (book) => (book.getWorksheet("Old").state = "hidden"));
  expect(await valuesIn(file)).toEqual(["new"]);
  expect(await read(await workbook(sheets))).toContain("2 sheets of Sample records");
});

test.each([
  ["an empty sheet", () => workbook({ Data: [] }), "empty"],
  ["a missing column", () => workbook({ Data: [["Value"], ["A"]] }), "lacks the column ssn"],
  ["a far column", () => workbook({ Data: [HEADER, Array(1001).fill(1)] }), "1,000 columns"],
  ["a long row", () => workbook({ Data: [Array(9).fill("x".repeat(30_000))] }), "100,000"],
  ["a cut file", async () => (await workbook({ Data: [HEADER] })).subarray(0, -30), "damaged"],
  ["broken XML", () => withPart(SHEET, "<worksheet><sheetData>"), "damaged"],
  ["another ZIP", () => new JSZip().file("a", "a").generateAsync({ type: "uint8array" }), "ZIP"],
  ["a large workbook", () => withPart("x", " ".repeat(MEGABYTE), "STORE"), "limit of 1 MB"],
  ["much text", () => withPart("xl/sharedStrings.xml", " ".repeat(3 * MEGABYTE)), "limit of 2 MB"],
  ["a large file", () => `SSN\n${`${" ".repeat(1023)}\n`.repeat(4096)}`, "limit of 4 MB"],
  ["a large sheet", () => withPart(SHEET, " ".repeat(5 * MEGABYTE)), "limit of 5 MB"],
])("refuses %s", async (_, make, cause) => {
  expect(await read(await make())).toContain(cause);
});

test("refuses a workbook in which a digit has changed", async () => {
  const file = await withPart("x", "", "STORE");
  file.write("8", file.indexOf("900000001"));
  expect(await read(file)).toContain("damaged");
});

test("a damaged workbook is refused or read rightly", async () => {
  const files = damaged(await withPart("x", ""));
  const property = fc.asyncProperty(files, chunkSizes, async (bytes, sizes) => {
    const outcome = await read(bytes, sizes);
    if (typeof outcome === "string") return;
    expect(outcome).toEqual([{ line: 2, cells: { ssn: "900000001", value: "A" } }]);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a sheet with damaged XML is read or refused", async () => {
  const zip = await JSZip.loadAsync(await withPart("x", ""));
  const sheets = damaged(await zip.file(SHEET).async("uint8array"));
  const property = fc.asyncProperty(sheets, async (sheet) => {
    const outcome = await read(await zip.file(SHEET, sheet).generateAsync({ type: "uint8array" }));
    expect(typeof outcome === "string" || outcome.length <= 1).toBe(true);
  });
  await fc.assert(property, { seed: 2, numRuns: 100 });
});
