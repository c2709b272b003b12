import { expect, test } from "vitest";
import type { Client } from "@/lib/core/rules/client";
import { summaryOf } from "@/lib/core/rules/findings";
import { client, income } from "@/test/situations";
import { asOneMember, compareSharedSsn } from "./shared-ssn";

const [HERE] = client().cases;
const ELSEWHERE = { ...HERE!, caseId: 2, caseNumber: "1002" };

const summaries = (other: Partial<Client>) =>
  compareSharedSsn([client(), client({ id: 2, ...other })]).map(({ personId, finding }) => {
    return `${personId}: ${summaryOf(finding)}`;
  });

test.each<[Partial<Client>, string[]]>([
  [
    { firstName: "Beth", cases: [ELSEWHERE] },
    ["1: Case 1002 has the same SSN under another name: Beth Quill"],
  ],
  [{ dob: "1990-01-01" }, ["1: Case 1001 has the same SSN with another birth date: Jan 1, 1990"]],
  [{}, ["1: Case 1001 lists this person twice, under two person ids"]],
  [{ lastName: "Marsh", firstName: "Adaline", cases: [ELSEWHERE] }, []],
  [
    { firstName: "Beth", protected: true, cases: [ELSEWHERE] },
    ["1: Case 1002 has the same SSN under another name"],
  ],
])("Ada Quill's SSN on a second id with %j", (other, expected) => {
  expect(summaries(other)).toEqual(expected);
});

test("a person entered twice counts once, with each type of income once", () => {
  const first = client({ income: [income(900)] });
  const second = client({ id: 2, income: [income(900), income(400, { type: "wages" })] });
  expect(asOneMember(first, [second]).income.map(({ monthlyAmount }) => monthlyAmount)).toEqual([
    90000, 40000,
  ]);
  expect(asOneMember(second, [first]).countedAs).toBe(1);
});

test("the id that is active counts, and a closed one's budget does not", () => {
  const closed = client({ cases: [{ ...HERE!, status: "closed" }], income: [income(900)] });
  const active = client({ id: 2 });
  expect(asOneMember(closed, [active]).countedAs).toBe(2);
  expect(asOneMember(active, [closed]).income).toEqual([]);
});
