import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { assignAlert } from "@/lib/casework/alerts/assign-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { addDays } from "@/lib/core/values/day";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { exported } from "@/test/results";
import { viewCountedAlerts } from "./list-counted";

const START = "2026-09-01";
const DAYS = 100;
const PEOPLE = 130;
const WORKERS = ["ann", "bob", "cat", null];

const timeliness = (name: "timeliness" | "timeliness-by-worker", period: object) =>
  exported(name, period) as Promise<Record<string, number>[]>;

let earlyFigures: object;

/** A seeded history: alerts come in five files, and are closed, reopened and reassigned at random. */
beforeAll(async () => {
  process.env.MATCHDESK_TODAY = START;
  for (const [name, office] of [
    ["ann", "Central"],
    ["bob", "Central"],
    ["cat", "North"],
  ])
    await addStaff(name!, ["worker"], { office });
  const people = Array.from({ length: PEOPLE }, (_, n) => ({ n, ssn: 900100001 + n }));
  const rows = people.map(
    ({ n, ssn }) => `${n},P${n},Quill,1970-01-01,${ssn},SNAP,North,${WORKERS[n % 4] ?? ""}`,
  );
  await importText(
    "caseload",
    ["case_number,person_id,last_name,dob,ssn,programs,office,worker", ...rows].join("\n"),
  );
  const moves = fc.sample(
    fc.record({ pick: fc.nat(), worker: fc.constantFrom(...WORKERS), close: fc.boolean() }),
    { seed: 6, numRuns: 2 * DAYS, unbiased: true },
  );

  for (let day = 0; day < DAYS; day++) {
    process.env.MATCHDESK_TODAY = addDays(START, day);
    const hired = people.filter(({ n }) => (n % 5) * 20 === day);
    if (hired.length > 0)
      await importText("new-hire", ["ssn", ...hired.map(({ ssn }) => ssn)].join("\n"));
    for (const { pick, worker, close } of moves.splice(0, 2)) {
      const { id: alertId, status } = await db().alert.findFirstOrThrow({
        skip: pick % (await db().alert.count()),
        orderBy: { id: "asc" },
      });
      if (status === "closed") await reopenAlert(system, { alertId, note: "Again" });
      else if (close) await closeAlert(system, { alertId, code: { SNAP: 8 } });
      else await assignAlert(system, { alertId, worker });
    }
    if (day === 29) earlyFigures = await timeliness("timeliness-by-worker", { from: START });
  }
});

test("a month's figures are what they were at its end", async () => {
  expect(await timeliness("timeliness-by-worker", { from: START, to: "2026-09-30" })).toEqual(
    earlyFigures,
  );
});

const periods = fc.tuple(fc.nat(DAYS - 1), fc.nat(DAYS - 1)).map((days) => {
  const [from, to] = days.sort((a, b) => a - b).map((day) => addDays(START, day));
  return { from: from!, to: to! };
});

test("in any period what comes in goes out, and the agency is the sum of its parts", async () => {
  const reconciles = async (period: { from: string; to: string }) => {
    const [workers, offices] = [
      await timeliness("timeliness-by-worker", period),
      await timeliness("timeliness", period),
    ];
    for (const row of [...workers, ...offices]) {
      expect(row.carriedIn! + row.raised! + row.reopened!).toBe(
        row.onTime! + row.lateExcused! + row.lateUnexcused! + row.held! + row.carriedOut!,
      );
    }
    const completed = offices.at(-1)!.onTime! + offices.at(-1)!.lateUnexcused!;
    expect(workers.at(-1)).toMatchObject(offices.at(-1)!);
    expect((await viewCountedAlerts(system, { ...period, measure: "completed" })).total).toBe(
      completed,
    );
    const dayBefore = addDays(period.from, -1);
    expect(offices.at(-1)!.carriedIn).toBe(
      (await timeliness("timeliness", { from: dayBefore, to: dayBefore })).at(-1)!.carriedOut,
    );
  };
  await fc.assert(fc.asyncProperty(periods, reconciles), { seed: 6, numRuns: 12 });
});

test("paging through any figure gives each of its alerts exactly once", async () => {
  const pagesThrough = async (period: object, measure: string) => {
    const seen: number[] = [];
    let page = await viewCountedAlerts(system, { ...period, measure });
    for (
      seen.push(...page.alerts.map(({ id }) => id));
      page.nextAfter;
      seen.push(...page.alerts.map(({ id }) => id))
    ) {
      page = await viewCountedAlerts(system, { ...period, measure, after: page.nextAfter });
    }
    expect([seen.length, new Set(seen).size]).toEqual([page.total, page.total]);
  };
  const measures = fc.constantFrom("raised", "open", "carried-out", "overdue");
  await fc.assert(fc.asyncProperty(periods, measures, pagesThrough), {
    seed: 6,
    numRuns: 8,
    examples: [[{ from: START, to: addDays(START, DAYS - 1) }, "raised"]],
  });
  expect((await viewCountedAlerts(system, { from: START, measure: "raised" })).total).toBe(PEOPLE);
});
