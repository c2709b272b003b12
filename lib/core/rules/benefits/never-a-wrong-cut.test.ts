// Any mix of a person's SSA records, in any order, against any budget.

import { expect, test } from "vitest";
import fc from "fast-check";
import { bendex } from "@/lib/core/exchanges/bendex";
import { type Exchange, peopleNamedIn } from "@/lib/core/exchanges/exchange";
import { sves } from "@/lib/core/exchanges/sves";
import type { Result } from "@/lib/core/rules/compare-client";
import type { KnownRecord } from "@/lib/core/rules/facts";
import { figuresOf } from "@/lib/core/rules/findings";
import { suggestionFor } from "@/lib/core/rules/guidance";
import { screenRecord } from "@/lib/core/rules/identity/doubt";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { adasBendex } from "@/test/adas-records";
import { alertState, on } from "@/test/alert-states";
import { RECEIVED, client, income, resultsOf } from "@/test/situations";
import { ADA, paidClaim, readingOf, svesLine } from "@/test/ssa-files";

const SPOUSE = "900100002";
const policy = resolvePolicy();

interface Given {
  source: "bendex" | "sves";
  account: string;
  status: "paid" | "adjusted" | "ended";
  dollars: number;
  withheld: number;
  named: "herself" | "twin" | "stranger";
  day: string;
}

const record = fc.record({
  source: fc.constantFrom("bendex", "sves"),
  account: fc.constantFrom(ADA, SPOUSE),
  status: fc.constantFrom("paid", "paid", "paid", "adjusted", "ended"),
  dollars: fc.constantFrom(300, 460, 900, 1200),
  withheld: fc.constantFrom(0, 0, 100),
  named: fc.constantFrom("herself", "herself", "herself", "twin", "stranger"),
});

/** Each has a day of its own, the oldest first. */
const histories = fc
  .array(record, { minLength: 1, maxLength: 5 })
  .map((all) => all.map((each, at) => ({ ...each, day: `2026-10-1${at}` }) as Given));

const budgets = fc.constantFrom(0, 300, 460, 900, 1500);

function fileOf({
  source,
  account,
  status,
  dollars,
  withheld,
  named,
  day,
}: Given): [Exchange, string] {
  const claim = { account, bic: account === ADA ? "A" : "B" };
  const firstName = named === "twin" ? "BETH" : "ADA";
  const dob = named === "stranger" ? "1991-01-02" : "1960-05-05";
  const code = { paid: source === "bendex" ? "CP" : "C", adjusted: "AD", ended: "T5" }[status];
  if (source === "bendex") {
    const more = { person: { firstName, dob }, deductions: { overpayment: withheld * 100 } };
    return [
      bendex,
      adasBendex(dollars, { ...more, claim: { ...claim, paymentStatus: code, processedOn: day } }),
    ];
  }
  const person = { ssn: ADA, lastName: "QUILL", firstName, birthDate: dob };
  return [
    sves,
    svesLine({
      on: day,
      titleII: paidClaim(dollars, { claim, person, payment: { status: code } }),
    }),
  ];
}

/** Imports the records one by one, and gives what the person's income alert last said. */
async function lastFinding(order: readonly Given[], budget: number) {
  const records: KnownRecord[] = [];
  let last: Result | undefined;
  for (const [fileId, given] of order.entries()) {
    const reading = await readingOf(...fileOf(given));
    const found = { about: peopleNamedIn(reading), facts: reading.facts };
    const facts = screenRecord(
      found,
      { ...client(), hasSsn: () => true },
      { policy, receivedOn: RECEIVED },
    );
    const earlierOnes = records.map((each) => ({ ...each, isNews: false }));
    records.push({
      ref: { personId: 1, fileId, line: 1 },
      asOf: reading.asOf!,
      isNews: true,
      facts,
    });
    const results = resultsOf([...earlierOnes, records.at(-1)!], { income: [income(budget)] });
    last =
      results.find(
        ({ finding, clearedBy }) => finding.type === "benefit" && clearedBy !== "superseded",
      ) ?? last;
  }
  return last;
}

function suggestsCut(result: Result | undefined) {
  if (!result || result.clearedBy) return false;
  const alert = { ...alertState(), programs: ["SNAP" as const], caseAgrees: false };
  return suggestionFor(alert, on(RECEIVED, { finding: result.finding }))?.code === 4;
}

/** What the manuals say that she is paid, worked out apart from the product. Null when it cannot be known. */
function trulyPaid(history: readonly Given[]) {
  const hers = history.filter(({ named }) => named !== "stranger");
  const latest = [ADA, SPOUSE].flatMap(
    (account) => hers.findLast((each) => each.account === account) ?? [],
  );
  const paid = latest.filter(({ status }) => status === "paid");
  const unpaired = latest.some(
    (each) => each.status === "adjusted" && !paid.some((other) => other.dollars >= each.dollars),
  );
  if (unpaired || latest.some(({ named }) => named === "twin")) return null;
  const withheld = ({ account }: Given) =>
    hers.findLast((each) => each.account === account && each.source === "bendex")?.withheld ?? 0;
  return paid.reduce((total, each) => total + each.dollars - withheld(each), 0);
}

const shuffled = histories.chain((history) =>
  fc.tuple(fc.constant(history), fc.shuffledSubarray(history, { minLength: history.length })),
);

test("a cut is suggested only on her own, whole and newest records, and for what they say", async () => {
  let cuts = 0;
  const property = fc.asyncProperty(shuffled, budgets, async ([history, order], budget) => {
    const result = await lastFinding(order, budget);
    if (!suggestsCut(result)) return;
    cuts++;
    expect(figuresOf(result!.finding).sourceAmount! / 100).toBe(trulyPaid(history));
  });
  await fc.assert(property, { seed: 16, numRuns: 400 });
  expect(cuts).toBeGreaterThan(40);
});

test("the order of the files does not change the result", async () => {
  const outcome = async (order: readonly Given[], budget: number) => {
    const result = await lastFinding(order, budget);
    return (
      result && [result.clearedBy, figuresOf(result.finding), Boolean(result.finding.leadBecause)]
    );
  };
  const property = fc.asyncProperty(shuffled, budgets, async ([history, order], budget) => {
    expect(await outcome(order, budget)).toEqual(await outcome(history, budget));
  });
  await fc.assert(property, { seed: 16, numRuns: 400 });
});
