import { expect, test } from "vitest";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { RECEIVED, client, news, outcomes } from "@/test/situations";
import { doubtAbout } from "./doubt";
import type { TotalFact } from "./facts";

function doubt(match: TotalFact["match"], term: string, dob: string, lastName = "Quill") {
  const blank = { address: null, account: null, incomeType: null };
  const payer = { name: "Summit Resorts", ein: null };
  const facts = [{ type: "total" as const, match, term, payer, amount: 900_00, ...blank }];
  const given = { policy: resolvePolicy(), receivedOn: RECEIVED };
  return doubtAbout({ lastName, firstName: null, facts }, client({ dob }), given);
}

test.each([
  ["wage", "2026Q2", "2012-06-30", false],
  ["wage", "2026Q2", "2012-07-01", true],
  ["beer", "2025", "2011-12-31", false],
  ["beer", "2025", "2012-01-01", true],
  ["state-assets", "2025", "2020-01-01", false],
] as const)("%s in %s for a child born %s is doubted: %s", (match, term, dob, doubted) => {
  expect(doubt(match, term, dob) !== null).toBe(doubted);
});

test.each([
  ["closed", { start: null, end: "2026-04-01" }, "identity"],
  ["active", { start: "2026-07-01", end: null }, "not-active"],
] as const)("past wages under another name, for a member now %s", (status, aid, expected) => {
  const records = [news([doubt("wage", "2026Q2", "1980-01-01", "Marsh")!])];
  expect(outcomes(records, { cases: [{ ...client().cases[0]!, status, aid }] })).toEqual([
    expected,
  ]);
});
