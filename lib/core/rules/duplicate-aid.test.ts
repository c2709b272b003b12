import { expect, test } from "vitest";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { client } from "@/test/situations";
import type { Client, Participation } from "./client";
import { compareDuplicateAid } from "./duplicate-aid";
import { summaryOf } from "./findings";

function place(caseId: number, start: string | null, rest: Partial<Participation> = {}) {
  const aid = { start, end: null };
  return { ...client().cases[0]!, caseId, caseNumber: String(caseId), aid, ...rest };
}

function compare(people: Partial<Client>[], today = "2026-11-02", policy = {}) {
  const clients = people.map((person, index) => client({ id: index + 1, ...person }));
  return compareDuplicateAid(clients, today, resolvePolicy(policy));
}

const OLD = place(999, "2024-01-01");

test.each([
  ["2026-08-02", "2026-11-02", true],
  ["2026-08-03", "2026-11-02", false],
  ["2026-11-30", "2027-02-28", true],
  ["2026-11-30", "2027-02-27", false],
  [null, "2026-11-02", true],
])("a second case from %s, on %s, raises an alert: %s", (start, today, raises) => {
  expect(compare([{ cases: [OLD, place(1000, start)] }], today) !== null).toBe(raises);
});

test("the months are a setting", () => {
  const people = [{ cases: [OLD, place(1000, "2026-10-02")] }];
  expect(compare(people, "2026-11-02", { duplicateAidMonths: "1" })).not.toBeNull();
});

test.each<[Partial<Participation>, boolean]>([
  [{ programs: ["MEDICAID"] }, false],
  [{ programs: ["MEDICAID", "SNAP"] }, true],
  [{ status: "closed" }, false],
  [{ status: "suspended" }, true],
])("an old second case with %j raises an alert: %s", (rest, raises) => {
  expect(compare([{ cases: [OLD, place(1000, "2025-01-01", rest)] }]) !== null).toBe(raises);
});

test("one result lists the doubled cases, lowest first, from the later start", () => {
  const cases = [place(1000, "2026-03-01"), OLD, place(5, null, { programs: ["TANF"] })];
  const result = compare([{ cases }])!;
  expect(result.cases.map((each) => each.caseNumber)).toEqual(["999", "1000"]);
  expect(summaryOf(result.finding)).toBe("SNAP on cases 999 and 1000 since Mar 1, 2026");
});

test("two people under one SSN on one case are not on two cases", () => {
  expect(compare([{ cases: [OLD] }, { cases: [OLD] }])).toBeNull();
});
