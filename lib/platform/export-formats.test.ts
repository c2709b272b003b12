import { buffer, text } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import excel from "exceljs";
import { expect, test } from "vitest";
import { type Format, formatted } from "./export-formats";
import type { ExportRow } from "./export-rows";

const table = { columns: ["summary", "amount"], moneyColumns: ["amount"] };
const rows = [
  { summary: '=HYPERLINK("x"), "and"\nmore', amount: "-12.50" },
  { summary: "Muñoz", amount: null },
];

function written(format: Format, ...batches: ExportRow[][]) {
  return formatted(
    format,
    table,
    (async function* () {
      yield* batches;
    })(),
  );
}

test("JSON is one array, however the rows are batched", async () => {
  expect(JSON.parse(await text(written("json")))).toEqual([]);
  expect(JSON.parse(await text(written("json", [], [rows[0]!], [rows[1]!])))).toEqual(rows);
});

test("CSV keeps text from becoming a formula, and leaves amounts alone", async () => {
  expect(parse(await text(written("csv", rows)))).toEqual([
    ["summary", "amount"],
    [`'${rows[0]!.summary}`, "-12.50"],
    ["Muñoz", ""],
  ]);
});

test("XLSX has text as text and amounts as numbers", async () => {
  const workbook = await new excel.Workbook().xlsx.load(
    (await buffer(written("xlsx", rows))) as never,
  );
  const sheet = workbook.worksheets[0]!;
  expect(["A2", "B2", "A3", "B3"].map((cell) => sheet.getCell(cell).value)).toEqual([
    rows[0]!.summary,
    -12.5,
    "Muñoz",
    null,
  ]);
});
