import { expect, test } from "vitest";
import { ADA, prisonerLine, readFirst, readingOf } from "@/test/ssa-files";
import { prisoner } from ".";

test("a confinement comes with whom to ask about it", async () => {
  expect(await readingOf(prisoner, prisonerLine("2026-09-05"))).toMatchObject({
    ssn: ADA,
    lastName: "QUILL",
    facts: [
      {
        start: "2026-09-05",
        end: null,
        facility: "ALDER COUNTY JAIL, MD",
        contact: "(410) 555-0100",
      },
    ],
  });
});

test.each([
  ["a later day", "2026-10-01", "2026-10-01"],
  ["the same day", "2026-09-05", "2026-09-05"],
  ["an earlier stay's", "2024-03-01", null],
  ["an unknown day of a later month", "2026-11", "2026-11-01"],
  ["an unknown day of the same month", "2026-09", "2026-09-05"],
])("a release that is %s", async (_, release, end) => {
  expect((await readingOf(prisoner, prisonerLine("2026-09-05", release))).facts).toMatchObject([
    { end },
  ]);
});

test.each(["01", "03", "77"])("result %s with no dates is only a message", async (status) => {
  expect((await readingOf(prisoner, prisonerLine(null, null, status))).facts).toMatchObject([
    { type: "message" },
  ]);
});

test("a line with no result is set aside", async () => {
  expect(await readFirst(prisoner, prisonerLine(null, null, "AB"))).toMatchObject({
    problems: [{ field: "Result" }],
  });
});
