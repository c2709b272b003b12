import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { chunkSizes, damaged, outcomeOf, randomBytes, streamOf } from "@/test/byte-streams";
import { day, text } from "./column-types";
import { personColumns } from "./person-columns";
import { readTable } from "./read-table";
import { Table, optional } from "./table";

const columns = { ...personColumns, employer: optional("Employer", text()) };
const hires = new Table({ name: "New Hire", columns });
const read = (content, sizes?, table: Table = hires) =>
  outcomeOf(readTable(streamOf(content, sizes), table));

const HEADER = "ssn,last_name,employer\n";
const clean = `${HEADER}900000001,Muñoz,"Smith, Jones & Co"\n900000002,O’Neil,\n`;
const cells = [
  { ssn: "900000001", last_name: "Muñoz", employer: "Smith, Jones & Co" },
  { ssn: "900000002", last_name: "O’Neil", employer: "" },
];
const separatedBy = (mark) => clean.replace(/,(?! )/g, mark);

/** Each row's line, with its problem or else its employer. */
const summary = async (body) =>
  (await read(HEADER + body)).map((row) => [row.line, row.problem?.message ?? row.cells.employer]);

test("yields cells by key, with their lines and no key for an absent column", async () => {
  expect(await read(clean)).toStrictEqual(cells.map((cells, at) => ({ line: at + 2, cells })));
});

test.each(
  Object.entries({
    "a byte-order mark": `\ufeff${clean}`,
    "UTF-16LE": iconv.encode(clean, "utf-16le", { addBOM: true }),
    "UTF-16BE": iconv.encode(clean, "utf-16be", { addBOM: true }),
    "UTF-16 without a mark": iconv.encode(clean, "utf-16le"),
    "Windows-1252": iconv.encode(clean, "windows-1252"),
    "two encodings in one line": Buffer.concat([
      Buffer.from(clean.slice(0, clean.indexOf("Smith"))),
      iconv.encode(`\xa0${clean.slice(clean.indexOf("Smith"))}`, "windows-1252"),
    ]),
    "decomposed accents": clean.normalize("NFD"),
    CRLF: clean.replaceAll("\n", "\r\n"),
    CR: clean.replaceAll("\n", "\r"),
    "no last line end": clean.trimEnd(),
    "an end-of-file mark": `${clean}\x1a`,
    semicolons: separatedBy(";"),
    tabs: separatedBy("\t"),
    pipes: separatedBy("|"),
    "a sep= line": `sep=^\n${separatedBy("^")}`,
    "spaces around cells": separatedBy(" , "),
    titles: `New hires, "November\nSSN\n\n${clean}`,
    "empty rows": clean.replaceAll("\n", "\n,,\n\n"),
    "a rule under the header": clean.replace("\n", "\n---,---,---\n"),
    "a repeated header": clean.replace("900000002", `${HEADER}900000002`),
    "other header names": clean.replace(HEADER, 'Social Security No.,"Last\nName", EMPLOYER\n'),
    "an unknown column": clean.replace(/^(?=.)/gm, "x,"),
    "a separator after each row": clean.replaceAll("\n", ",\n"),
    "blank last cells left out": clean.replace(",\n", "\n"),
    "cells marked as text": clean.replace("900000001", '="900000001"').replace("\n9", "\n'9"),
    "control characters": clean.replace("Muñoz", "\x07Mu\0ñ\u200boz\xa0").replace(" &", "\t&"),
  }),
)("reads the same with %s", async (_, content) => {
  expect((await read(content)).map(({ cells, problem }) => problem ?? cells)).toEqual(cells);
});

describe("long files", () => {
  const filler = "900000001,Okafor,Metro Transit\n".repeat(5000);

  test("Windows-1252 may first show at the end", async () => {
    const file = iconv.encode(`${HEADER}${filler}900000002,X,JOSÉ’S\n9,Peña,€\n`, "windows-1252");
    expect((await read(file)).slice(-2)).toMatchObject([
      { line: 5002, cells: { employer: "JOSÉ’S" } },
      { line: 5003, cells: { last_name: "Peña", employer: "€" } },
    ]);
  });

  test("characters, line ends and quoted cells may straddle any boundary", async () => {
    const rows = await read(HEADER + '9,ñ李𠮷,"A\r\nBC"\r\n'.repeat(70_000));
    const isRight = ({ line, cells }, at) =>
      line === 2 + 2 * at && cells.last_name === "ñ李𠮷" && cells.employer === "A BC";
    expect(rows.filter(isRight)).toHaveLength(70_000);
  });

  test("an unclosed quote costs one row", async () => {
    const rows = await read(`${HEADER}9,Okafor,"Metro\n${filler}`);
    expect(rows).toHaveLength(5001);
    expect(rows.filter(({ problem }) => problem).map(({ line }) => line)).toEqual([2]);
  });
});

describe("rows that cannot be trusted", () => {
  const quotes = expect.stringContaining("quotation mark that is not closed");

  test("a line break in a quoted cell is no fault, and lines are still counted", async () => {
    expect(await summary('1,A,"Metro\n\nTransit, Inc"\n2,B,5" Pipe\n3,"C,D",5" Pipe\n')).toEqual([
      [2, "Metro Transit, Inc"],
      [5, '5" Pipe'],
      [6, '5" Pipe'],
    ]);
  });

  test("an unclosed quote spares the quoted rows after it", async () => {
    expect(await summary('1,A,"Metro\n2,B,"Barn, Inc"\n3,"C,Depot\n')).toEqual([
      [2, quotes],
      [3, "Barn, Inc"],
      [4, quotes],
    ]);
  });

  test("two stray quotes do not swallow the rows between them", async () => {
    expect(await summary('1,A,"Metro\n2,B,Barn\n3,C,Pipe 5"\n')).toEqual([
      [2, quotes],
      [3, "Barn"],
      [4, 'Pipe 5"'],
    ]);
  });

  test.each([
    ["an extra cell", "1,A,Barn, Inc\n", "more cells than the header's 3"],
    ["a lost cell where blank ones are written", "1,Barn\n2,B,\n", "only 2 of the header's 3"],
    ["a file that stops inside a row", "1,Oka", "only 2 of the header's 3"],
    ["a spreadsheet error", "1,A,#REF!\n", "Employer holds a spreadsheet error"],
    ["a rounded number", "1,A,1.23457E+11\n", "rounded number"],
  ])("%s", async (_, body, message) => {
    expect((await summary(body))[0]).toEqual([2, expect.stringContaining(message)]);
  });

  test.each(["windows-1251", "gbk"])("text in the code page %s", async (encoding) => {
    expect(await read(iconv.encode(`${HEADER}900000001,Иванова,Barn\n`, encoding))).toMatchObject([
      { problem: { field: "last_name", message: expect.stringContaining("UTF-8") } },
    ]);
  });

  test("a row that stops before a required column", async () => {
    expect(await read("last_name,ssn\nTotal: 0\n")).toMatchObject([
      { problem: { field: "record" } },
    ]);
  });

  test("a row that was sorted above the header is no title", async () => {
    expect(await read(`900000001,A,Barn\n${HEADER}`)).toMatchObject([
      { line: 1, problem: { message: "The row is above the header." } },
    ]);
  });
});

test("a header alone yields nothing", async () => {
  expect(await read(HEADER)).toEqual([]);
});

test("follows a later header that has the columns in another order", async () => {
  expect(await summary("1,A,Barn\nssn,employer,last_name\n2,Depot,B\n")).toEqual([
    [2, "Barn"],
    [4, "Depot"],
  ]);
});

test("keeps other columns under their headers when the table asks for them", async () => {
  const sdx = new Table({ name: "SDX", columns, keepOtherColumns: true });
  const [row] = await read("SSN,Living Arr.,,Living Arr.,constructor\n9,A,B,C,D\n", undefined, sdx);
  expect(row.cells).toEqual({
    ssn: "9",
    "Living Arr.": "A",
    "(column 3)": "B",
    "Living Arr. (column 4)": "C",
    constructor: "D",
  });
});

test.each([
  ["nothing", "", "empty"],
  ["only empty rows", "\r\n,,,\r\n \r\n", "empty"],
  ["a missing column", "last_name,employer\nOkafor,Barn\n", "lacks the column ssn"],
  ["a missing header", "900000001,Okafor,Barn\n", "header row with the column ssn"],
  ["two columns for one field", "ssn,x,Social Security Number\n", "two columns for ssn"],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), "(.xls)"],
  ["binary", Uint8Array.from({ length: 900 }, (_, at) => at * 7), "binary"],
  ["an endless line", HEADER + "X".repeat(100_001), "Line 2 is longer than the limit of 100,000"],
  ["too many columns", `ssn${",x".repeat(1000)}\n`, "limit of 1,000 columns"],
])("refuses %s", async (_, content, cause) => {
  const message = await read(content);
  expect(message).toContain(cause);
  expect(message).not.toMatch(/Okafor|900000001/);
});

describe("the order of day and month", () => {
  const dated = new Table({
    name: "Dated",
    columns: { ssn: columns.ssn, start: optional("Start", day), end: optional("End", day) },
  });
  const readDates = (rows: string[]) =>
    read(
      `ssn,start,end\n${rows.map((dates) => `900000001,${dates}\n`).join("")}`,
      undefined,
      dated,
    );
  const firstOfMonth: string[] = Array(5000).fill("03/01/2026,");

  test.each([
    [["01/02/2026,", "25/02/2026,"], "Start on line 3"],
    [["01/02/2026,31/05/2026"], "End on line 2"],
    [["01022026,", "25022026,"], "Start on line 3"],
    [[...firstOfMonth, ",30-06-26 10:30", ",31-07-26"], "End on line 5002"],
  ])("refuses a file that shows itself to be day first (%#)", async (rows, place) => {
    expect(await readDates(rows)).toMatch(new RegExp(`day first, as ${place} .*mapping`));
  });

  test.each([
    ["nothing shows it", ["01/02/2026,"]],
    ["nothing would be misread", ["2026-01-02,", "25/02/2026,"]],
    ["as much shows the month first", ["01/02/2026,", "25/02/2026,", "02/25/2026,"]],
    ["it is one typo among many", [...firstOfMonth, "30/01/2026,"]],
  ])("takes the file when %s", async (_, rows) => {
    expect(await readDates(rows)).toHaveLength(rows.length);
  });
});

test("what a CSV writer writes comes back, in any chunks", async () => {
  const cell = fc.stringMatching(/^[a-zñ]([a-zñ李",;|]| [a-z]){0,8}$/);
  const property = fc.asyncProperty(
    fc.array(fc.record({ ssn: fc.nat().map(String), last_name: cell, employer: cell })),
    fc.record({
      delimiter: fc.constantFrom(",", ";", "\t", "|"),
      record_delimiter: fc.constantFrom("\n", "\r\n", "\r"),
      quoted: fc.boolean(),
    }),
    chunkSizes,
    async (rows, style, sizes) => {
      const file = stringify(rows, { ...style, header: true, columns: Object.keys(cells[0]) });
      expect(await read(file, sizes)).toEqual(rows.map((cells, at) => ({ line: at + 2, cells })));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("damaged and random bytes are read or refused, the same in any chunks", async () => {
  const samples = ["utf-8", "utf-16", "windows-1252"].map((encoding) =>
    damaged(iconv.encode(clean.repeat(3), encoding)),
  );
  const afterHeader = randomBytes.map((bytes) => Buffer.concat([Buffer.from(clean), bytes]));
  const files = fc.oneof(randomBytes, afterHeader, ...samples);
  const property = fc.asyncProperty(files, chunkSizes, async (bytes, sizes) => {
    const outcome = await read(bytes, sizes);
    expect(outcome).toEqual(await read(bytes));
    if (typeof outcome === "string") return;
    expect(outcome.flatMap(({ cells }) => Object.values(cells)).join()).not.toMatch(/\p{Cc}/u);
  });
  await fc.assert(property, { seed: 2, numRuns: 400 });
});
