import { describe, expect, test } from "vitest";
import type { Fact, RecordedPerson, TotalFact } from "@/lib/core/rules/facts";
import { sideBySideOf } from "@/lib/core/rules/findings";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { RECEIVED, claim, client, job, news, outcomes, resultsOf } from "@/test/situations";
import { type Subject, screenRecord } from "./doubt";
import { confirmationKeys, rejectionKeys } from "./verdict-keys";

const ADA = { lastName: "QUILL", firstName: "ADA" };
const DEATH: Fact = { type: "death", diedOn: "2026-10-20", report: "Listed" };
const STAY: Fact = {
  type: "confinement",
  start: "2026-07-01",
  end: null,
  facility: null,
  contact: null,
};

function total(match: TotalFact["match"], term: string, payer = "Summit Resorts"): Fact {
  const blank = { address: null, account: null, incomeType: null };
  return {
    type: "total",
    match,
    term,
    payer: { name: payer, ein: null },
    amount: 900_00,
    ...blank,
  };
}

function screen(record: Partial<RecordedPerson>, facts: Fact[], given: Partial<Subject> = {}) {
  const person = { ...client(), hasSsn: (ssn: string) => ssn === "900100001", ...given };
  const receipt = { policy: resolvePolicy(), receivedOn: RECEIVED };
  return screenRecord({ about: [{ ...ADA, ...record }], facts }, person, receipt);
}

const types = (...args: Parameters<typeof screen>) =>
  screen(...args)
    .map(({ type }) => type)
    .join();
const after = (keys: string[]) => ({ decided: (key: string) => keys.includes(key) });

test.each<[string, Partial<RecordedPerson>, Fact, string]>([
  ["nothing differs", { dob: "1960-05-05" }, DEATH, "death"],
  ["the record has no name", { lastName: null, firstName: null }, claim(900), "benefit"],
  ["the birth date is a placeholder", { dob: "1900-01-01" }, claim(900), "benefit"],
  ["only the surname differs", { lastName: "MARSH" }, DEATH, "death,named"],
  ["only the first name differs", { firstName: "BETH" }, claim(900), "benefit,named"],
  ["only the day of birth differs", { dob: "1960-05-15" }, claim(900), "benefit,named"],
  ["both names differ", { lastName: "MARSH", firstName: "BETH" }, claim(900), "identity"],
  ["a surname alone differs", { lastName: "MARSH", firstName: null }, claim(900), "identity"],
  ["the birth date differs", { dob: "1988-05-05" }, claim(900), "identity"],
  ["the first name differs on a death", { firstName: "HUGH" }, DEATH, "identity"],
  ["the first name differs on a confinement", { firstName: "HUGH" }, STAY, "identity"],
  ["the death comes before the birth", {}, { ...DEATH, diedOn: "1960-04" }, "identity"],
  ["the record has a second SSN", { otherSsn: "900100009" }, STAY, "identity"],
  [
    "a stranger's death is retracted",
    { firstName: "HUGH" },
    { ...DEATH, retracted: true },
    "death",
  ],
  ["the holder of her own number died", {}, { ...DEATH, ofHolder: "900100001" }, "death"],
  ["the holder of another account died", {}, { ...DEATH, ofHolder: "900100002" }, "message"],
])("when %s", (_, record, fact, expected) => {
  expect(types(record, [fact])).toBe(expected);
});

test.each([
  [total("wage", "2026Q2"), "2012-06-30", "total"],
  [total("wage", "2026Q2"), "2012-07-01", "identity"],
  [total("beer", "2025"), "2011-12-31", "total"],
  [total("beer", "2025"), "2012-01-01", "identity"],
  [total("state-assets", "2025"), "2020-01-01", "total"],
  [job("Tern"), "2012-10-19", "job"],
  [job("Tern"), "2012-10-20", "identity"],
])("work is doubted for a child under 14 (%#)", (fact, dob, expected) => {
  expect(types({}, [fact], { dob })).toBe(expected);
});

test("another first name makes a lead, and the alert shows the record's name", () => {
  const [{ finding }] = resultsOf([news(screen({ firstName: "BETH" }, [claim(900)]))]);
  expect(finding.leadBecause).toEqual([expect.stringContaining("another first name")]);
  const now = { client: client(), policy: resolvePolicy(), today: RECEIVED };
  expect(sideBySideOf(finding, now).at(-1)).toMatchObject({
    source: "BETH QUILL",
    case: "Ada Quill",
  });
});

test.each([
  ["closed", { start: null, end: "2026-04-01" }, "identity"],
  ["active", { start: "2026-07-01", end: null }, "not-active"],
] as const)("past wages under another name, for a member now %s", (status, aid, expected) => {
  const records = [news(screen({ lastName: "MARSH", firstName: null }, [total("wage", "2026Q2")]))];
  expect(outcomes(records, { cases: [{ ...client().cases[0]!, status, aid }] })).toEqual([
    expected,
  ]);
});

test("what a worker has confirmed is not doubted again, and anything else still is", () => {
  const record = { lastName: "MARSH", firstName: "BETH", dob: "1988-01-02" };
  const confirmed = after(confirmationKeys({ about: [record], facts: [] }));
  expect(screen(record, [DEATH], confirmed)).toEqual([
    DEATH,
    { type: "named", name: "BETH MARSH", dob: "1988-01-02" },
  ]);
  expect(types({ ...record, dob: "1990-09-09" }, [DEATH], confirmed)).toBe("identity");
  expect(types({ ...record, firstName: "HUGH" }, [DEATH], confirmed)).toBe("identity");
});

describe("after a worker found it to be someone else's", () => {
  const check = (issuedOn: string, claimBegin: string | null = null): Fact =>
    ({ type: "payment", income: "ui", issuedOn, amount: 30000, claimBegin }) as Fact;
  const counts = (rejected: Fact, later: Fact) =>
    screen({}, [later], after(rejectionKeys([rejected], null))).length > 0;

  test.each<[string, Fact, Fact, boolean]>([
    ["next week's check", check("2026-10-13"), check("2026-10-20"), false],
    [
      "a check of the same claim",
      check("2026-10-13", "2026-09-06"),
      check("2027-03-02", "2026-09-06"),
      false,
    ],
    ["a check that names no claim", check("2026-10-13", "2026-09-06"), check("2026-12-01"), false],
    ["a new claim", check("2026-10-13", "2026-09-06"), check("2026-12-01", "2026-11-15"), true],
    ["a check after the claim's year", check("2026-10-13"), check("2027-11-02"), true],
    ["the claim's new amount", claim(900), claim(925), false],
    ["another claim", claim(900), claim(900, { account: "parent" }), true],
    [
      "the job's wages",
      job("Summit Resorts Inc", { ein: "000000201" }),
      total("wage", "2026Q3"),
      false,
    ],
    [
      "that name under another EIN",
      job("Summit", { ein: "000000201" }),
      job("Summit", { ein: "000000299" }),
      true,
    ],
    ["another employer's wages", job("Tern"), total("wage", "2026Q3"), true],
  ])("%s", (_, rejected, later, expected) => {
    expect(counts(rejected, later)).toBe(expected);
  });

  test("a stranger's records stop, and the person's own on the same number still count", () => {
    const hugh = { firstName: "HUGH", dob: "1955-01-02" };
    const rejected = after(rejectionKeys(screen(hugh, [claim(900)]), null));
    expect([types(hugh, [DEATH], rejected), types({}, [claim(700)], rejected)]).toEqual([
      "",
      "benefit",
    ]);
  });

  test("a rejection that version 0.1 kept still holds", () => {
    const kept = JSON.stringify([claim(900)]);
    expect(types({}, [claim(900, { withheld: null, check: 90000 })], after([kept]))).toBe("");
  });
});
