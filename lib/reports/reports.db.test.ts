import { text } from "node:stream/consumers";
import { beforeAll, describe, expect, test } from "vitest";
import { Forbidden } from "@/lib/core/values/refusal";
import { system } from "@/test/agency";
import { exported } from "@/test/results";
import { playSmallHistory } from "@/test/small-history";
import { type ExportName, runExport } from "./exports/run-export";
import { viewCountedCleared } from "./list-cleared";
import { viewCountedAlerts } from "./list-counted";
import { viewDashboard } from "./view-dashboard";
import { viewReport } from "./view-report";

// Every figure is worked out from the table in test/small-history.ts. The quarter is read after
// E was reopened and F was assigned, so it also shows that the past does not change.

let staff: Awaited<ReturnType<typeof playSmallHistory>>;

beforeAll(async () => void (staff = await playSmallHistory()));

async function table(name: ExportName, query = {}, leftOut: string[] = []) {
  const rows = await exported(name, { quarter: "2026Q4", ...query });
  return rows.map((row) =>
    Object.entries(row).flatMap(([key, value]) => (leftOut.includes(key) ? [] : [value])),
  );
}

const LATER_DOLLARS = ["toEstablish", "restored", "toRestore", "withoutAmount"];

const list = (name: ExportName) => table(name, {}, ["alertId", "name", "summary", "outcome"]);

describe("the last quarter of 2026", () => {
  test("timeliness", async () => {
    // carried in, received, cleared, raised, reopened, on time, excused, late, held, carried out, share,
    // still overdue, and the share that counts those
    expect(await table("timeliness-by-worker")).toEqual([
      ["Central", "ann", 2, 0, 0, 0, 0, 1, 0, 1, 0, 0, 50, 0, 50],
      ["Central", "bob", 0, 2, 0, 2, 0, 0, 1, 0, 1, 0, 50, 0, 50],
      ["Central", "idle", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, null, 0, null],
      ["North", "cat", 0, 2, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0],
      ["North", "Unassigned", 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, null, 1, 0],
      ["Total", null, 2, 5, 1, 4, 0, 1, 1, 2, 1, 1, 40, 1, 33.3],
    ]);
    expect(await table("timeliness")).toEqual([
      ["Central", 2, 2, 0, 2, 0, 1, 1, 1, 1, 0, 50, 0, 50],
      ["North", 0, 3, 1, 2, 0, 0, 0, 1, 0, 1, 0, 1, 0],
      ["Total", 2, 5, 1, 4, 0, 1, 1, 2, 1, 1, 40, 1, 33.3],
    ]);
    expect((await table("timeliness", { quarter: "2027Q1" })).at(-1)).toEqual([
      "Total",
      1,
      0,
      0,
      0,
      1,
      0,
      0,
      0,
      0,
      2,
      null,
      2,
      0,
    ]);
  });

  test("Maryland's five reports", async () => {
    const none = Array(9).fill(0);
    expect(await table("statewide-summary")).toEqual([
      ["Central", 2, 0, 1, ...none, 1],
      ["North", 2, 1, 0, ...none, 1],
      ["Total", 4, 1, 1, ...none, 2],
    ]);
    expect(await table("office-summary", { office: "North" })).toEqual([
      ["North", "cat", 1, 1, 0, ...none, 0],
      ["North", "Unassigned", 1, 0, 0, ...none, 1],
      ["Total", null, 2, 1, 0, ...none, 1],
    ]);
    expect(await list("matches-by-worker")).toEqual([
      ["Central", "bob", "3", "New Hire", "2026-10-05", "TANF 2"],
      ["Central", "bob", "4", "New Hire", "2026-10-05", null],
      ["North", "cat", "5", "PARIS", "2026-10-05", "SNAP 1"],
      ["North", "Unassigned", "6", "New Hire", "2026-10-05", null],
    ]);
    expect(await list("outstanding")).toEqual([
      ["North", "Unassigned", "6", "New Hire", "2026-10-05", "2026-11-19", 42, null],
    ]);
    expect(await list("dispositions")).toEqual([
      ["Central", "ann", "1", "BENDEX", "2026-10-16", "2026-10-10", 0, "SNAP 4"],
      ["Central", "ann", "2", "BENDEX", "2026-10-16", "2026-10-20", 4, "SNAP 5, TANF 8"],
      ["Central", "bob", "3", "New Hire", "2026-11-19", "2026-11-25", 6, "TANF 2"],
      ["North", "cat", "5", "PARIS", "2026-11-19", "2026-12-01", 12, "SNAP 1"],
    ]);
  });

  test("dollars, follow-up and yield", async () => {
    expect(await table("dollars", {}, LATER_DOLLARS)).toEqual([
      ["SNAP", "Social Security", 0, "0.00", 1, "50.00", 1, "30.00", 1, "100.00"],
      ["TANF", "Wages", 1, "400.00", 0, "0.00", 0, "0.00", 0, "0.00"],
      ["Total", null, 1, "400.00", 1, "50.00", 1, "30.00", 1, "100.00"],
    ]);
    expect(await list("follow-ups")).toEqual([
      ["Central", "ann", "1", "Response document", null, "2026-11-09", 52],
      ["Central", "ann", "2", "Response document", null, "2026-11-19", 42],
      ["Central", "bob", "3", "Response document", null, "2026-12-25", 6],
    ]);
    expect(await table("follow-ups", { to: "2026-10-11" }, ["alertId"])).toEqual([
      ["Central", "ann", "1", "Response document", null, "2026-11-09", 0],
      ["Central", "ann", "1", "SNAP claim", "100.00", "2027-03-31", 0],
    ]);
    expect(await table("yield")).toEqual([
      ["New Hire", "New job", 3, 1, 1, 100, "400.00", "400.00"],
      ["PARIS", "Aid in another state", 1, 1, 0, 0, "0.00", "0.00"],
      ["Total", null, 4, 2, 1, 50, "400.00", "200.00"],
    ]);
  });

  test("moves", async () => {
    expect(await table("moves")).toEqual([
      ["BENDEX", "Maryland, county 010", "Maryland, county 020", 1],
      ["PARIS", "This agency", "Virginia", 1],
    ]);
  });

  test("the extract, its codebook and its summary", async () => {
    const october = { to: "2026-10-31" };
    // office, programs, size, cleared, raised, completed, changed, dollars
    expect((await table("extract", october, ["caseKey", "month"])).map(String).sort()).toEqual([
      "Central,SNAP TANF,1,0,0,1,1,30.00",
      "Central,SNAP,1,0,0,1,1,50.00",
      "Central,SNAP,1,0,1,1,0,0.00",
      "Central,TANF,1,0,1,0,0,0.00",
      "North,SNAP,1,0,1,0,0,0.00",
      "North,SNAP,1,0,1,0,0,0.00",
      "North,SNAP,1,1,0,0,0,0.00",
    ]);
    const rows = await exported("extract", { quarter: "2026Q4" });
    expect([rows.length, new Set(rows.map((row) => row.caseKey)).size]).toEqual([21, 7]);
    expect((await exported("codebook")).map((row) => row.column)).toEqual(Object.keys(rows[0]!));
    expect(await table("extract-summary", october)).toEqual([
      ["2026-10", "Central", "<11", "<11", "<11"],
      ["2026-10", "North", "<11", "<11", 0],
    ]);
  });

  test("each filter narrows it", async () => {
    const total = async (query: object) => (await table("timeliness", query)).at(-1)!.slice(1, 5);
    expect(await total({ source: "bendex" })).toEqual([2, 1, 1, 0]);
    expect(await total({ program: "TANF" })).toEqual([1, 1, 0, 1]);
    expect(await total({ worker: "cat" })).toEqual([0, 2, 1, 1]);
    await expect(total({ from: "2027-02-01" })).rejects.toThrow(/period/);
  });
});

test("the dashboard of 20 January covers the 90 days from 23 October", async () => {
  const { recent, tanf, ages, workers } = await viewDashboard(staff.manager, {});
  expect(recent.counts).toMatchObject({
    open: 3,
    overdue: 2,
    "overdue-unexcused": 2,
    "overdue-excused": 0,
    completed: 1,
    "in-time": 0,
  });
  expect(tanf.counts).toMatchObject({ "fell-due": 1, delayed: 1 });
  expect(ages.map(({ measure }) => recent.counts[measure])).toEqual([0, 0, 0, 3]);
  expect(workers.map(({ group, counts }) => [group.worker, counts.open ?? 0])).toEqual([
    ["ann", 0],
    ["bob", 1],
    ["idle", 0],
    ["cat", 2],
  ]);
});

test("a supervisor counts only the office, and a manager sees no client", async () => {
  const { rows } = await viewReport(staff.north, "timeliness", { quarter: "2026Q4" });
  expect(rows.map(({ cells }) => [cells.office, cells.raised])).toEqual([
    ["North", 2],
    ["Total", 2],
  ]);
  const elsewhere = { measure: "raised", quarter: "2026Q4", worker: "bob" };
  expect((await viewCountedAlerts(staff.north, elsewhere)).total).toBe(0);
  expect((await viewCountedAlerts(staff.central, elsewhere)).alerts).toHaveLength(2);

  await expect(viewCountedAlerts(staff.manager, elsewhere)).rejects.toThrow(Forbidden);
  await expect(viewReport(staff.manager, "outstanding", {})).rejects.toThrow(Forbidden);
  await expect(runExport(staff.manager, "dispositions", "csv")).rejects.toThrow(Forbidden);
  await expect(viewDashboard(staff.ann, {})).rejects.toThrow(Forbidden);
  expect(
    await text(await runExport(staff.manager, "yield", "csv", { quarter: "2026Q4" })),
  ).toContain("Total,,4");
});

test("a count of cleared results opens those results", async () => {
  const total = async (query: object) =>
    (await viewCountedCleared(system, { quarter: "2026Q4", ...query })).results.length;
  expect(await total({ worker: "cat" })).toBe(1);
  expect(await total({ office: "Central" })).toBe(0);
  expect(await total({ rule: "served" })).toBe(0);
});
