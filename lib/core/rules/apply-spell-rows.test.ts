import fc from "fast-check";
import { expect, test } from "vitest";
import { addDays, overlaps } from "@/lib/core/values/day";
import { applySpellRows } from "./apply-spell-rows";
import { PROGRAMS } from "./programs";

const FILE = {
  receivedOn: "2026-11-02",
  programs: PROGRAMS,
  full: false,
  complete: true,
  hasStatus: true,
  hasEnd: true,
};

/** "SNAP active 2024-01-01 -", where a dash is a blank. */
function parts(text: string): any {
  const [program, status, start, end] = text.split(" ").map((word) => (word === "-" ? null : word));
  return { program, status, start, end };
}

function apply(stored: string[], rows: string[], file = {}) {
  const given = rows.map(parts).map((row) => ({ ...row, programs: row.program.split("+") }));
  return applySpellRows(stored.map(parts), given, { ...FILE, ...file }).map(
    ({ program, status, start, end }) => `${program} ${status} ${start ?? "-"} ${end ?? "-"}`,
  );
}

const SNAP = "SNAP active 2024-01-01 -";
const MEDICAID = "MEDICAID active 2024-01-01 -";
const OLD_SNAP = "SNAP closed 2024-01-01 2026-07-31";
const DROPPED = "SNAP closed 2024-01-01 2026-11-02";

test.each<[string, string[], string[], string[], object?]>([
  [
    "reopening keeps the earlier spell",
    [OLD_SNAP],
    ["SNAP active 2026-10-20 -"],
    [OLD_SNAP, "SNAP active 2026-10-20 -"],
  ],
  ["a start that was reset erases nothing", [SNAP], ["SNAP active 2026-07-01 -"], [SNAP]],
  ["an earlier start corrects", [SNAP], ["SNAP active 2023-06-01 -"], ["SNAP active 2023-06-01 -"]],
  [
    "a closing with a later start keeps the months before it",
    [SNAP],
    ["SNAP closed 2026-01-01 2026-07-31"],
    [OLD_SNAP],
  ],
  ["a program that drops out ends on receipt", [SNAP, MEDICAID], [MEDICAID], [DROPPED, MEDICAID]],
  [
    "but not when one of the person's rows was set aside",
    [SNAP, MEDICAID],
    [MEDICAID],
    [SNAP, MEDICAID],
    { complete: false },
  ],
  [
    "nor when the file does not speak for it",
    [SNAP, MEDICAID],
    [],
    [SNAP, "MEDICAID closed 2024-01-01 2026-11-02"],
    { programs: ["MEDICAID"], full: true },
  ],
  ["a closing with no date ends on receipt", [SNAP], ["SNAP closed - -"], [DROPPED]],
  [
    "a row for each spell parts one that ran through",
    [SNAP],
    ["SNAP active 2026-10-20 -", OLD_SNAP],
    [OLD_SNAP, "SNAP active 2026-10-20 -"],
  ],
  [
    "a closed row with no end stops before the next",
    [],
    ["SNAP closed 2024-01-01 -", "SNAP active 2026-08-01 -"],
    [OLD_SNAP, "SNAP active 2026-08-01 -"],
  ],
  [
    "months on aid stay so when a member becomes ineligible",
    [SNAP],
    ["SNAP ineligible 2026-08-01 -"],
    [OLD_SNAP, "SNAP ineligible 2026-08-01 -"],
  ],
  [
    "a correction of an old spell alone closes nothing",
    [OLD_SNAP, "SNAP active 2026-10-20 -"],
    ["SNAP closed 2024-01-01 2026-06-30"],
    ["SNAP closed 2024-01-01 2026-06-30", "SNAP active 2026-10-20 -"],
  ],
  [
    "a full file with no statuses brings someone back",
    [OLD_SNAP],
    ["SNAP - - -"],
    [SNAP],
    { full: true, hasStatus: false, hasEnd: false },
  ],
  [
    "next year's certification does not close this one",
    [],
    ["SNAP active 2026-01-01 2026-12-31", "SNAP pending 2027-01-01 -"],
    ["SNAP active 2026-01-01 2026-12-31", "SNAP pending 2027-01-01 -"],
  ],
])("%s", (_, stored, rows, expected, file) => {
  expect(apply(stored, rows, file)).toEqual(expected);
});

test("whatever the rows, spells never overlap, and every day that a row gives is covered", () => {
  const day = fc.integer({ min: 0, max: 12 }).map((n) => addDays("2026-01-01", n * 30));
  const row = fc
    .tuple(fc.constantFrom("active", "pending", "ineligible", "closed"), day, fc.option(day))
    .map(([status, a, b]) => ({
      programs: ["SNAP"],
      status,
      start: b && b < a ? b : a,
      end: b && (b < a ? a : b),
    }));
  const files = fc.array(fc.tuple(fc.array(row, { maxLength: 3 }), fc.boolean()), { maxLength: 4 });
  fc.assert(
    fc.property(files, (all) => {
      let spells: any[] = [];
      for (const [rows, full] of all) {
        spells = applySpellRows(spells, rows as any, { ...FILE, full });
        for (const [at, spell] of spells.entries()) {
          expect(spell.start <= (spell.end ?? "9999")).toBe(true);
          expect(spells.slice(at + 1).some((other) => overlaps(other, spell))).toBe(false);
        }
        for (const { start, end } of rows) {
          for (const day of [start, end ?? start]) {
            expect(spells.some((spell) => overlaps(spell, { start: day, end: day }))).toBe(true);
          }
        }
      }
    }),
    { seed: 14, numRuns: 2000 },
  );
});
