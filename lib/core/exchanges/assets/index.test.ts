import { expect, test } from "vitest";
import { recordsOf } from "@/test/match-rows";
import { stateAssets } from ".";

test.each([
  ["44710032", "44710032"],
  ["44710032.0", "44710032"],
  ['"44,710,032"', "44710032"],
  ["CD-4471", "CD-4471"],
])("the account %s is %s, as the income file would have it", async (cell, account) => {
  const [record] = await recordsOf(stateAssets, "tax_year,account,amount", [`2025,${cell},71.74`]);
  expect(record!.facts).toMatchObject([{ term: "2025", account, amount: 71_74 }]);
});
