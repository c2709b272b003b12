import { expect, test } from "vitest";
import type { Finding } from "./findings";
import { concernsCase } from "./place-alert";

const spring = { start: "2026-03-01", end: "2026-05-31" };
const stay = { type: "confinement", ...spring, facility: null, contact: null } as const;

test.each<Finding>([
  { type: "confinement", stays: [stay], asOf: "2026-11-02" },
  { type: "identity", reason: "The name differs.", name: null, period: spring },
])("$type in the past concerns a case only if the person was on its aid then", (finding) => {
  const from = (start: string) =>
    concernsCase(finding, { programs: ["SNAP"], aid: { start, end: null } });
  expect([from("2026-05-31"), from("2026-06-01")]).toEqual([true, false]);
});
