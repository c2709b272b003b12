import { expect, test } from "vitest";
import { income } from "@/test/situations";
import { applyFullIncome } from "./apply-full-income";
import { budgeted } from "./client";

const wages = (dollars: number, start: string, rest = {}): any =>
  income(dollars, { type: "wages", payer: "Bay Logistics", start, ...rest });

function after(stored: any[], given: any[], receivedOn = "2026-11-02") {
  const { added, removed, ended } = applyFullIncome(stored, given, { receivedOn, complete: true });
  const kept = stored.filter((row) => !removed.includes(row));
  return [
    ...kept.map((row) => ({ ...row, end: ended.find((each) => each.row === row)?.end ?? row.end })),
    ...added,
  ];
}

const MONTHS = ["2026-09", "2026-10", "2026-11", "2027-01"];
const byMonth = (rows: any[]) => MONTHS.map((month) => budgeted(rows, "wages", month) / 100);
const JOB = wages(1000, "2024-01-01");
const unnamed = { payer: null };

test.each<[string, any[], any[], number[]]>([
  ["dropped income ends with the month before receipt", [JOB], [], [1000, 1000, 0, 0]],
  [
    "a successor ends it the day before",
    [JOB],
    [wages(1600, "2026-10-01")],
    [1000, 1600, 1600, 1600],
  ],
  [
    "a change in mid-month does not count twice",
    [JOB],
    [wages(1600, "2026-10-15")],
    [1000, 1600, 1600, 1600],
  ],
  [
    "a successor that starts no later corrects it",
    [JOB],
    [wages(1150, "2024-01-01")],
    [1150, 1150, 1150, 1150],
  ],
  [
    "a future successor leaves it running until then",
    [JOB],
    [wages(1600, "2027-01-01")],
    [1000, 1000, 1000, 1600],
  ],
  [
    "a renamed payer is one income",
    [JOB],
    [wages(1000, "2024-01-01", { payer: "BL Holdings" })],
    [1000, 1000, 1000, 1000],
  ],
  [
    "another payer is another income",
    [JOB],
    [wages(500, "2026-10-01", { payer: "Tern" })],
    [1000, 1500, 500, 500],
  ],
  [
    "of two unnamed jobs, a correction touches only its own",
    [wages(400, "2025-01-01", unnamed), wages(500, "2023-01-01", unnamed)],
    [wages(550, "2023-01-01", unnamed)],
    [950, 950, 550, 550],
  ],
])("%s, and the same file next month changes nothing", (_, stored, given, expected) => {
  const once = after(stored, given);
  expect(byMonth(once)).toEqual(expected);
  expect(after(once, given, "2026-12-01")).toEqual(once);
});

test("nothing is dropped when the file may lack a row", () => {
  const changes = applyFullIncome([JOB], [], { receivedOn: "2026-11-02", complete: false });
  expect(changes).toEqual({ added: [], removed: [], ended: [], dropped: false });
});
