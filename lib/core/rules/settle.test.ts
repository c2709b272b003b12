import { describe, expect, test } from "vitest";
import { resolvePolicy } from "@/lib/core/settings/settings";
import { RECEIVED, claim, client, earlier, news, resultsOf } from "@/test/situations";
import type { Client, Participation } from "./client";
import type { DeathFact, Fact, KnownRecord } from "./facts";
import { type Finding, summaryOf, typeOf } from "./findings";
import { settle } from "./settle";

const onCase = (rest: Partial<Participation>) => ({ cases: [{ ...client().cases[0]!, ...rest }] });
const CLOSED = onCase({ status: "closed" });

/** What the open alert that `first` raised says once the records have come. */
function after(first: Fact, records: KnownRecord[], person: Partial<Client> = {}): Finding {
  const active = { cases: client(person).cases.map((c) => ({ ...c, status: "active" as const })) };
  const alert = { closed: false, finding: resultsOf([news([first])], active).at(-1)!.finding };
  for (const result of resultsOf(records, person)) {
    for (const { finding } of settle(result, [alert]).joins) alert.finding = finding;
  }
  return alert.finding;
}

function agrees(finding: Finding, person: Partial<Client> = {}) {
  const now = { client: client(person), policy: resolvePolicy(), today: RECEIVED };
  return typeOf(finding).caseAgrees!(finding, now);
}

describe("an open alert about a confinement", () => {
  const stay = (start: string, end: string | null = null): Fact => {
    return { type: "confinement", start, end, facility: null, contact: null };
  };
  const first = stay("2026-08-01");

  test.each([
    ["a short stay", stay("2026-03-01", "2026-03-31"), 1],
    ["a stay before the aid", stay("2020-01-01", "2021-01-01"), 1],
    ["a second long stay", stay("2026-03-01", "2026-04-01"), 2],
  ])("after %s", (_, other, stays) => {
    const finding = after(first, [news([other])]);
    expect(finding).toHaveProperty("stays.length", stays);
    expect(agrees(finding)).toBe(false);
  });

  test("takes a release that makes its own stay short, and then needs only closing", () => {
    const released = stay("2026-08-01", "2026-08-31");
    const finding = after(first, [news([released])]);
    expect(finding).toMatchObject({ stays: [released] });
    expect(agrees(finding)).toBe(true);
  });
});

test.each([
  ["its own, shortened", "2026-01-01", "through Jun 30, 2026"],
  ["another", "2020-01-01", "for good"],
])("a served disqualification that is %s", (_, start, says) => {
  const barred = { type: "disqualification", state: null, start: "2026-01-01" } as const;
  const finding = after({ ...barred, months: null }, [news([{ ...barred, start, months: 6 }])]);
  expect(summaryOf(finding)).toBe(`Disqualified from SNAP ${says}`);
});

describe("an open alert about aid elsewhere", () => {
  const ohio = { type: "aid-elsewhere", state: "Ohio", report: "SNAP" } as const;
  const dated = { ...ohio, period: { start: "2026-01-01", end: null } };

  test("gets no state without overlap, even after the case has closed", () => {
    const utah = { ...ohio, state: "Utah", period: { start: null, end: "2020-01-01" } };
    expect(after(dated, [news([utah])], CLOSED)).toMatchObject({ reports: [dated] });
  });

  test("keeps the state's dates when SSA names the same state", () => {
    expect(after(dated, [news([ohio])])).toMatchObject({ reports: [dated, ohio] });
  });
});

describe("reports of death", () => {
  const died = (diedOn: string, rest: Partial<DeathFact> = {}): DeathFact => {
    return { type: "death", diedOn, report: "", ...rest };
  };
  const retraction = died("2026-09-09", { retracted: true, deathFile: true });
  const late = (newer: Fact) => [
    earlier([newer], "2026-10-20"),
    news([died("2026-09-01")], "2026-10-01"),
  ];

  test("an older one does not replace a newer date", () => {
    expect(after(died("2026-09-09"), late(died("2026-09-09")))).toMatchObject({
      diedOn: "2026-09-09",
    });
  });

  test("an older one does not undo a retraction, even after the case has closed", () => {
    expect(after(retraction, late(retraction), CLOSED)).toMatchObject({ retracted: true });
  });

  test("one that follows a retraction does not count as the death file's", () => {
    expect(after(retraction, [news([died("2026-09-09")])])).toHaveProperty("deathFile", undefined);
  });

  test("a retraction marks every alert, closed or not", () => {
    const alerts = [true, true, false].map((closed) => ({ closed, finding: died("2026-09-01") }));
    const { joins } = settle(resultsOf([news([retraction])])[0]!, alerts);
    expect(joins).toMatchObject(alerts.map(() => ({ finding: { retracted: true } })));
  });
});

test("SSI that stops no longer supports taking someone out of TANF", () => {
  const tanf = onCase({ programs: ["TANF"] });
  const ssi = claim(967, { income: "ssi" });
  const finding = after(ssi, [news([{ ...ssi, pay: "none" }])], tanf);
  expect(summaryOf(finding)).toBe("No more SSI beside TANF");
  expect([typeOf(finding).reliability(finding), agrees(finding, tanf)]).toEqual(["lead", true]);
});
