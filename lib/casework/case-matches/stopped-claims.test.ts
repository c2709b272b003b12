import { expect, test } from "vitest";
import type { Client } from "@/lib/core/rules/client";
import type { PaymentFact } from "@/lib/core/rules/facts";
import { client, income, news } from "@/test/situations";
import { jobPrompts, stoppedClaims } from "./stopped-claims";

function payment(issuedOn: string, dollars: number, rest: Partial<PaymentFact>): PaymentFact {
  const blank = { checkNumber: null, weekEnding: null, reportedEarnings: null, status: null };
  const claim = { weeklyAmount: null, remaining: null, maximum: null, claimBegin: null };
  const amount = dollars * 100;
  return { type: "payment", income: "ui", issuedOn, amount, ...blank, ...claim, ...rest };
}

function member(checks: PaymentFact[], person: Partial<Client> = {}) {
  return { client: client(person), records: checks.map((check) => news([check])) };
}

const LAST = payment("2026-09-15", 600, { remaining: 420_000 });

test("a claim that stops with money left prompts a question about a job", () => {
  const checks = [payment("2026-09-01", 600, { remaining: 480_000 }), LAST];
  expect(jobPrompts(member(checks), "2026-11-08")).toEqual([
    "Unemployment stopped after Sep 15, 2026 with $4,200 left on the claim. Ask whether Ada has a job.",
  ]);
});

// The file of 8 November reaches to 17 October, so a check of 3 October may be the latest due.
test.each([
  ["2026-10-17", 0],
  ["2026-10-03", 0],
  ["2026-10-02", 1],
  ["2026-05-10", 1],
  ["2026-05-09", 0],
])("by the file of 8 November, a last check of %s makes %i stopped claims", (day, count) => {
  const checks = [payment(day, 600, { remaining: 420_000 })];
  expect(stoppedClaims(member(checks), "2026-11-08")).toHaveLength(count);
});

test("silence after the last file that came is no sign of a stop", () => {
  expect(stoppedClaims(member([LAST]), "2026-10-08")).toEqual([]);
  expect(stoppedClaims(member([LAST]), null)).toEqual([]);
});

test.each([
  ["is used up", { remaining: 0 }],
  ["has an unknown balance", { remaining: null }],
  ["reached the end of its year", { claimBegin: "2025-09-21" }],
])("a claim that %s prompts nothing", (_, change) => {
  expect(stoppedClaims(member([{ ...LAST, ...change }]), "2026-11-08")).toEqual([]);
});

test("weeks that paid nothing do not keep a claim going", () => {
  const checks = [LAST, payment("2026-10-13", 0, { remaining: 420_000 })];
  expect(stoppedClaims(member(checks), "2026-11-08")).toEqual([
    { income: "ui", lastPaidOn: "2026-09-15", remaining: 420_000 },
  ]);
});

test("a new job in the case explains the stop, and an old one does not", () => {
  const since = (start: string) => ({ income: [income(1500, { type: "wages", start })] });
  expect(stoppedClaims(member([LAST], since("2026-09-01")), "2026-11-08")).toEqual([]);
  expect(stoppedClaims(member([LAST], since("2025-01-01")), "2026-11-08")).toHaveLength(1);
});

test("someone on no active case is no longer matched, so their silence says nothing", () => {
  const cases = client().cases.map((each) => ({ ...each, status: "closed" as const }));
  expect(stoppedClaims(member([LAST], { cases }), "2026-11-08")).toEqual([]);
});
