import { expect, test } from "vitest";
import { ADA, readFirst, readingOf } from "@/test/ssa-files";
import { sdx } from ".";

const file = (cells: string) =>
  `ssn,payment_status,federal_amount,state_amount,date_of_death,Custody Code\n${ADA},${cells}\n`;

test.each([
  ["c01,$967.00,25.50,,", { pay: "paid", amount: 99250 }],
  ["M01,,25.50,,", { pay: "paid", amount: 2550 }],
  ["N01,967,,,", { pay: "none" }],
  ["Q99,967,,,", { pay: "none", status: "Unknown code" }],
  ["N01,,,10/20/2026,", { pay: "none" }],
])("%s is one SSI benefit, and no death", async (cells, benefit) => {
  expect((await readingOf(sdx, file(cells))).facts).toMatchObject([{ income: "ssi", ...benefit }]);
});

test.each([
  ["C01,,,,", "federal_amount"],
  ["paid,967,,,", "payment_status"],
])("%s is set aside", async (cells, field) => {
  expect(await readFirst(sdx, file(cells))).toMatchObject({ problems: [{ field }] });
});

test("other elements are kept", async () => {
  const { content } = await readFirst(sdx, file("C01,967,,,MTH"));
  expect(sdx.describe(content, 2026).at(-1)).toMatchObject({ label: "Custody Code", value: "MTH" });
});
