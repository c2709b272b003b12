import { expect, test } from "vitest";
import { ADA, deathLine, readFirst, readingOf } from "@/test/ssa-files";
import { death } from ".";

test.each([
  [null, false],
  ["A", false],
  ["C", false],
  ["D", true],
])("action %s: retracted is %s", async (action, retracted) => {
  expect(await readingOf(death, deathLine(action))).toMatchObject({
    ssn: ADA,
    facts: [{ type: "death", diedOn: "2026-10-20", retracted }],
  });
});

test("a record with no SSN is set aside", async () => {
  const line = deathLine("A").replace(ADA, "000000000");
  expect(await readFirst(death, line)).toMatchObject({ problems: [{ field: "SSN" }] });
});
