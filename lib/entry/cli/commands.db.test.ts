import { expect, test } from "vitest";
import manifest from "@/package.json";
import { matchdesk } from "@/test/command";
import { freshDatabase } from "@/test/database";
import { fixturePath, importFixture } from "@/test/fixture-files";

test.each([
  [["import", "no-such-source", "a.csv"], 2, /choices/],
  [["import", "bendex", "a.txt", "--received", "11/2"], 2, /2026-11-02/],
  [["import", "bendex", "a.txt", "--full"], 2, /cannot be loaded as a full file/],
  [["import", "caseload", "a.csv", "--force"], 2, /Only a full file can be forced/],
  [["import", "caseload", "a.csv", "--programs", "SNAP,WIC"], 2, /includes "WIC"/],
  [["import", "bendex", "missing.txt"], 1, /no such file/],
  [["policy", "set", "state", "Maryland"], 1, /postal code/],
])("matchdesk %j exits with %d and names the cause", async (args, status, cause) => {
  expect(await matchdesk(args)).toEqual({
    status,
    stdout: "",
    stderr: expect.stringMatching(cause),
  });
});

test("--version prints the package's version", async () => {
  expect(await matchdesk(["--version"])).toEqual({
    status: 0,
    stdout: `${manifest.version}\n`,
    stderr: "",
  });
});

test("a profile changes the defaults", async () => {
  await matchdesk(["policy", "set", "profile", "oklahoma"]);
  expect((await matchdesk(["policy", "get", "actionDays"])).stdout).toBe("30\n");
});

test("the demo refuses a database that holds an agency's data", async () => {
  await importFixture("caseload", "first-day/caseload.csv");
  const { status, stderr } = await matchdesk(["start", "--demo"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("agency's own data")]);
});

test("the report of a full file says who is closed, and warns of what it passed over", async () => {
  await freshDatabase();
  await matchdesk(["mapping", "import", fixturePath("state-extract/mapping.json")]);
  const load = (month: string) =>
    matchdesk([
      "import",
      "caseload",
      fixturePath(`state-extract/${month}.txt`),
      "--full",
      "--mapping",
      "State extract",
    ]);
  await load("october");
  const { stdout, stderr } = await load("november");
  expect(stdout).toContain("Moved to another case: 2\n  C0001, case 2001, from case 1001\n");
  expect(stdout).toContain("Closed: 1\n  C0003, case 1002\n");
  expect(stderr).toContain("Warning: Passed over");
});
