import { expect, test } from "vitest";
import manifest from "@/package.json";
import { matchdesk } from "@/test/command";
import { importFixture } from "@/test/fixture-files";

test.each([
  [["import", "no-such-source", "a.csv"], 2, /choices/],
  [["import", "bendex", "a.txt", "--received", "11/2"], 2, /2026-11-02/],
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
