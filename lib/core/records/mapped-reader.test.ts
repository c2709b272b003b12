import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { newHireTable } from "@/lib/core/exchanges/new-hire";
import { sdxTable } from "@/lib/core/exchanges/sdx";
import { outcomeOf, streamOf } from "@/test/byte-streams";
import { type CellFormatId, toStandard } from "./cell-formats";
import { parseFormat } from "./file-format";
import { mappedReader } from "./mapped-reader";
import type { Table } from "./table";
import { Invalid } from "./value-type";

function read(content: string | Buffer, format: object, table: Table = newHireTable) {
  return outcomeOf(mappedReader(parseFormat(format))(streamOf(content), table));
}

describe("formats", () => {
  it.each<[CellFormatId, string, string]>([
    ["day-first", "3/4/2026", "2026-04-03"],
    ["day-first", "03.04.26", "04/03/26"],
    ["day-first", "2026-04-03", "2026-04-03"],
    ["month-first", "04.03.2026", "2026-04-03"],
    ["year-first", "26/04/03", "04/03/26"],
    ["CCYYMMDD", "20260403", "2026-04-03"],
    ["CCYYMMDD", "00000000", ""],
    ["MMDDCCYY", "04032026", "2026-04-03"],
    ["DDMMCCYY", "03042026", "2026-04-03"],
    ["YYMMDD", "260403", "04/03/26"],
    ["MMDDYY", "040326", "04/03/26"],
    ["DDMMYY", "030426", "04/03/26"],
    ["CCYYDDD", "2024366", "2024-12-31"],
    ["trailing-sign", "1,234.50 CR", "-1,234.50"],
    ["trailing-sign", "0012.5+", "12.5"],
    ["decimal-comma", "1.234,50-", "-1234.50"],
    ["decimal-comma", "1.234", "1234"],
    ["cents", "0123450", "1234.50"],
    ["cents", "5-", "-0.05"],
    ["dimes", "12345", "1234.50"],
    ["overpunch", "012345{", "1234.50"],
    ["overpunch", "012345R", "-1234.59"],
  ])("%s reads %s as %s", (format, cell, standard) => {
    expect(toStandard(cell, format)).toBe(standard);
  });

  it.each<[CellFormatId, string]>([
    ["DDMMCCYY", "04/03/2026"],
    ["MMDDYY", "20260403"],
    ["MMDDYY", "022926"],
    ["CCYYDDD", "2026366"],
    ["CCYYDDD", "2026000"],
    ["decimal-comma", "1234.50"],
    ["decimal-comma", "1,234"],
    ["cents", "1234.50"],
    ["cents", "-12-"],
  ])("%s does not guess at %s", (format, cell) => {
    expect(toStandard(cell, format)).toBeInstanceOf(Invalid);
  });
});

describe("fixed positions", () => {
  const format = {
    layout: "positions",
    columns: {
      last_name: { from: "positions", start: 1, end: 5 },
      ssn: { from: "positions", start: 6, end: 14 },
      salary: { from: "positions", start: 15, end: 20, format: "cents" },
      pay_frequency: { from: "constant", value: "hourly" },
    },
  };
  const cells = { last_name: "OKORO", ssn: "900000001", salary: "18.50", pay_frequency: "hourly" };

  it("skips header and trailer lines, and keeps the file's line numbers", async () => {
    const file = "HEAD\r\n\r\nOKORO900000001001850\r\nTRAILER 1\r\n\x1a";
    expect(await read(file, { ...format, skipFirst: 1, skipLast: 1 })).toEqual([
      { line: 3, cells },
    ]);
  });

  it("cuts a file without line ends by its record length, and asks for that length", async () => {
    const file = "OKORO900000001001850".repeat(2);
    expect(await read(file, { ...format, recordLength: 20 })).toEqual([
      { line: 1, cells },
      { line: 2, cells },
    ]);
    expect(await read(file, format)).toMatch(/needs the record length/);
  });

  it("does not take part of an SSN or an amount for the whole", async () => {
    expect(await read("OKORO90000000\nOKORO9000000010018\nOKORO900000001\n", format)).toMatchObject(
      [
        { problem: { field: "ssn" } },
        { problem: { field: "salary" } },
        { problem: undefined, cells: { salary: "" } },
      ],
    );
  });
});

describe("headers", () => {
  const columns = {
    ssn: { from: "header", header: "EE Nbr" },
    hire_date: { from: "header", header: "Beginn", format: "day-first" },
  };
  const format = { layout: "headers", columns };

  it("finds them under a title, and takes only what the mapping names", async () => {
    const file = "Hires\nlast_name;BEGINN;ee_nbr\nOkoro;03.04.2026;900000001\nVance;soon;900000002";
    expect(await read(file, format)).toEqual([
      { line: 3, cells: { ssn: "900000001", hire_date: "2026-04-03" } },
      {
        line: 4,
        cells: { ssn: "900000002", hire_date: "" },
        problem: { field: "hire_date", message: expect.stringContaining("Day first") },
      },
    ]);
  });

  it("refuses a file that lacks one, even for an optional column", async () => {
    expect(await read("EE Nbr,Start\n900000001,1/2/2026\n", format)).toMatch(/lacks .*Beginn/);
  });

  it("keeps other columns where the source does, but never as one of its own", async () => {
    const sdx = { ssn: columns.ssn, payment_status: { from: "constant", value: "C01" } };
    const file = "EE Nbr,state_amount,Living\n900000001,5,A\n";
    expect(await read(file, { ...format, columns: sdx }, sdxTable)).toEqual([
      { line: 2, cells: { ssn: "900000001", payment_status: "C01", Living: "A" } },
    ]);
  });
});

describe("a column without a format", () => {
  const at = (start: number, end: number) => ({ from: "positions", start, end });
  const columns = { ssn: at(1, 9), hire_date: at(10, 19), employer: at(20, 30) };

  it("refuses day-first dates, which a format then reads", async () => {
    const file = "90000000103/04/2026\n90000000225/04/2026\n";
    expect(await read(file, { layout: "positions", columns })).toMatch(/day first/);
    const stated = { ...columns, hire_date: { ...columns.hire_date, format: "day-first" } };
    expect(await read(file, { layout: "positions", columns: stated })).toMatchObject([
      { cells: { hire_date: "2026-04-03" } },
      { cells: { hire_date: "2026-04-25" } },
    ]);
  });

  it("sets aside text in another code page", async () => {
    const file = Buffer.concat([
      iconv.encode("9000000012026-04-03Пекарня\n", "windows-1251"),
      iconv.encode("9000000022026-04-03Café Muñoz\n", "windows-1252"),
    ]);
    expect(await read(file, { layout: "positions", columns })).toMatchObject([
      { problem: { field: "employer", message: expect.stringContaining("UTF-8") } },
      { cells: { employer: "Café Muñoz" }, problem: undefined },
    ]);
  });
});
