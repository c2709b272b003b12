import { buffer, text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { parse } from "csv-parse/sync";
import excel from "exceljs";
import JSZip from "jszip";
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

test("XLSX has a frozen header, wide columns and formatted amounts", async () => {
  const workbook = await new excel.Workbook().xlsx.load(
    (await buffer(written("xlsx", rows))) as never,
  );
  const sheet = workbook.getWorksheet("Sheet 1")!;
  expect(sheet.getCell("B1").value).toBe("amount");
  expect(sheet.views).toMatchObject([{ state: "frozen", ySplit: 1 }]);
  expect(sheet.columns.map((column) => column.width)).toEqual([18, 18]);
  expect(sheet.getCell("B2").numFmt).toBe("#,##0.00");
});

test("XLSX holds no character that XML forbids", async () => {
  const zip = await JSZip.loadAsync(
    await buffer(written("xlsx", [{ summary: "a\0b\x1Bc\uFFFF", amount: null }])),
  );
  expect(await zip.file("xl/worksheets/sheet1.xml")!.async("string")).toContain(
    "<t>a_x0000_b_x001B_c\uFFFD</t>",
  );
});

test("XLSX fails when its rows do, so that a part is not taken for the whole", async () => {
  async function* failing() {
    yield rows;
    throw new Error("The connection was lost");
  }
  await expect(buffer(formatted("xlsx", table, failing()))).rejects.toThrow("connection was lost");
});

test("XLSX stops fetching rows when the download is abandoned", async () => {
  let stopped = false;
  async function* endless() {
    try {
      for (;;) yield await setImmediate(Array(1000).fill(rows[0]));
    } finally {
      stopped = true;
    }
  }
  let bytes = 0;
  for await (const chunk of formatted("xlsx", table, endless())) {
    bytes += chunk.length;
    if (bytes > 1000) break;
  }
  await expect.poll(() => stopped, { timeout: 20_000 }).toBe(true);
});
