import { expect, test } from "vitest";
import { recordsOf } from "@/test/match-rows";
import { income, outcomes } from "@/test/situations";
import { workersComp } from ".";

async function against800(...files: string[][]) {
  const records = await recordsOf(workersComp, "payer,start,end,monthly_amount", ...files);
  return outcomes(records, { income: [income(800, { type: "workers-comp" })] });
}

test.each([
  ["Acme,,,802", "agrees 802/800"],
  ["Acme,,,802.01", "income-differs 802.01/800"],
  ["Acme,,2026-11-01,800", "agrees 800/800"],
  ["Acme,,2026-10-31,800", "income-ended 0/800"],
  ["Acme,2026-11-30,,800", "agrees 800/800"],
  ["Acme,2026-12-01,,800", "income-ended 0/800"],
])("the award %s, received in November", async (row, expected) => {
  expect(await against800([row])).toEqual([expected]);
});

test("a later file replaces a payer's award, and leaves another payer's", async () => {
  expect(await against800(["Acme Inc.,,,900", "Harbor,,,300"], ["ACME,,,500"])).toEqual([
    "agrees 800/800",
  ]);
});

test("of a payer's two awards in a row, only the running one counts", async () => {
  const rows = ["Acme,2026-07-01,,800", "Acme,2026-01-01,2026-06-30,1200"];
  expect(await against800(rows)).toEqual(["agrees 800/800"]);
});

test("a file's awards add up even with no payer or dates, unless one is there twice", async () => {
  expect(await against800([",,,500", ",,,300", ",,,300"])).toEqual(["agrees 800/800"]);
});
