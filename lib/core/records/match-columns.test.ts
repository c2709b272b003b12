import { expect, test } from "vitest";
import { quarter, state, year } from "./match-columns";
import { Invalid } from "./value-type";

const COLUMNS = { quarter, state, year };
const context = { thisYear: 2026 };

test.each([
  ["quarter", "2026Q2", ["2026Q2", "2026 q2", "2026-Q2", "2026/2", "20262", "Q2 2026", "2Q2026"]],
  ["year", "2025", ["2025", "2025.0"]],
  ["state", "WV", ["wv", "West Virginia", "W.V."]],
] as const)("reads the %s %s however it is written", (column, expected, cells) => {
  for (const cell of cells) expect(COLUMNS[column].parse(cell, context), cell).toBe(expected);
});

test.each([
  ["quarter", ["2026Q5", "2026Q0", "2026", "2026-02", "22026", "Q2", "2027Q1", "1926Q1"]],
  ["year", ["25", "2027", "2025.5", "2025Q1"]],
  ["state", ["XX", "Virgin"]],
] as const)("guesses at no %s", (column, cells) => {
  for (const cell of cells)
    expect(COLUMNS[column].parse(cell, context), cell).toBeInstanceOf(Invalid);
});
