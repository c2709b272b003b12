import ExcelJS from "exceljs";
import { expect, it } from "vitest";
import { newHireTable } from "@/lib/core/exchanges/new-hire";
import { outcomeOf, streamOf } from "@/test/byte-streams";
import { parseFormat } from "./file-format";
import { mappedReader } from "./mapped-reader";

const columns = {
  ssn: { from: "number", number: 1 },
  last_name: { from: "number", number: 2, fullName: "last-first" },
  employer: { from: "number", number: 3 },
};

/** Each row as its line and then its cells or its problem; or the refusal. */
async function read(content: string | Buffer, settings: object = {}): Promise<string | string[]> {
  const format = parseFormat({ layout: "numbers", columns, ...settings });
  const rows = await outcomeOf(mappedReader(format)(streamOf(content), newHireTable));
  if (typeof rows === "string") return rows;
  return rows.map(
    (row) => `${row.line} ${row.problem?.message ?? Object.values(row.cells).join("/")}`,
  );
}

const ADA = "900000001/OKORO/ADA/Mill";

it.each([",", ";", "\t", "|"])("detects %j", async (separator) => {
  expect(await read(["900000001", '"OKORO, ADA M"', "Mill"].join(separator))).toEqual([`1 ${ADA}`]);
});

it("takes a stated separator, and asks for one when two fit", async () => {
  expect(await read("900000001~OKORO, ADA~Mill\n", { separator: "~" })).toEqual([`1 ${ADA}`]);
  expect(await read("sep=^\n900000001^OKORO, ADA^Mill\n")).toEqual([`2 ${ADA}`]);
  expect(await read("900000001|OKORO, ADA|Mill, Inc\n")).toMatch(/separator is not clear/);
});

it("skips lines, counting rules of dashes but not blank rows", async () => {
  const file = "Hires, by day, by town, all\n\n-----\n||\n900000001|OKORO, ADA|Mill\nTRL|1\n||\n";
  expect(await read(file, { skipFirst: 2, skipLast: 1 })).toEqual([`5 ${ADA}`]);
  expect(await read("HDR\nTRL|0\n", { skipFirst: 1, skipLast: 1 })).toEqual([]);
  expect(await read("\n")).toBe("The file is empty.");
});

it("sets aside long, short, badly quoted and spoiled rows", async () => {
  const file = [
    "900000001,OKORO ADA,Mill,",
    "900000002,VANCE, TOM,Mill,",
    "900000003,Mill,x",
    '900000004,"PARK JO,Mill,',
    "9.00E+08,PARK JO,Mill,",
    '900000006,PARK JO,"Mill\nRoad",x',
  ];
  expect(await read(file.join("\n"))).toEqual([
    `1 ${ADA}`,
    "2 The row has more cells than the usual 4. A value may need quotation marks.",
    "3 The row has only 3 of the usual 4 cells.",
    "4 The row has a quotation mark that is not closed, or is out of place.",
    "5 SSN is a rounded number with an exponent. Format the column as text.",
    "6 900000006/PARK/JO/Mill Road",
  ]);
});

it("takes rows without their last blank cells, but not one that was cut off", async () => {
  expect(await read("900000001,OKORO ADA,Mill\n900000002,VANCE TOM\n900000003,PA")).toEqual([
    `1 ${ADA}`,
    "2 900000002/VANCE/TOM/",
    "3 The row has only 2 of the usual 3 cells.",
  ]);
});

it("notices a file with other columns than the mapping expects", async () => {
  expect(await read("900000001,OKORO\n")).toMatch(/have 2 columns, and its mapping reads column 3/);
  expect(await read("900000001,X,OKORO,Mill\n", { columnCount: 3 })).toEqual([
    "1 The row has more cells than the mapping's 3. A value may need quotation marks.",
  ]);
});

it("does not split an SSN into names", async () => {
  expect(await read("900000001,900 00 0001,Mill\n")).toEqual([
    "1 Last name has a long number in it.",
  ]);
});

it("skips the same lines in a file of many batches", async () => {
  const file = `HDR\n${"900000001|OKORO, ADA|Mill\n".repeat(9000)}TRL\n`;
  const rows = await read(file, { skipFirst: 1, skipLast: 1 });
  expect([rows.length, rows[0], rows.at(-1)]).toEqual([9000, `2 ${ADA}`, `9001 ${ADA}`]);
});

it("reads a workbook's only sheet with rows", async () => {
  const workbook = new ExcelJS.Workbook();
  const notes = workbook.addWorksheet("Notes");
  workbook.addWorksheet("Hires").addRows([
    [900000002, "VANCE"],
    [900000001, "OKORO, ADA", "Mill"],
  ]);
  const saved = async (): Promise<Buffer> => Buffer.from(await workbook.xlsx.writeBuffer());
  expect(await read(await saved())).toEqual(["1 900000002/VANCE//", `2 ${ADA}`]);
  notes.addRow(["Weekly"]);
  expect(await read(await saved())).toMatch(/has 2 sheets with rows/);
});
