import fs from "node:fs";
import path from "node:path";
import { beforeEach, expect, test } from "vitest";
import { matchdesk } from "@/test/command";
import { freshDatabase } from "@/test/database";
import { fixturePath } from "@/test/fixture-files";

// Each folder of test/fixtures with a scenario.json holds input files and their right results.

interface Step {
  run: string[];
  today?: string;
  exit?: number;
  json?: object;
  mentions?: string[];
  sameAs?: string;
  writes?: string[];
  fields?: { record: number; start: number; value: string | null; explained?: boolean }[];
}

const scenarios = fs
  .readdirSync(fixturePath(""))
  .filter((name) => fs.existsSync(fixturePath(`${name}/scenario.json`)));

function expectFields(stdout: string, expected: Step["fields"] = []) {
  for (const { record, start, value, explained } of expected) {
    const { fields } = JSON.parse(stdout.split("\n")[record - 1]!);
    const meaning = explained ? { meaning: expect.not.stringMatching(/^Unknown/) } : {};
    expect(fields).toContainEqual(expect.objectContaining({ start, value, ...meaning }));
  }
}

/** Gives what the step printed. */
async function runStep(step: Step, folder: string) {
  if (step.today) process.env.MATCHDESK_TODAY = step.today;
  const out = path.join(process.env.MATCHDESK_DATA!, "out");
  const args = step.run.map((arg) => (arg === "{out}" ? out : arg));
  const { status, stdout, stderr } = await matchdesk(args, folder);

  expect(status, `${step.run.join(" ")}: ${stderr}`).toBe(step.exit ?? 0);
  if (step.json) expect(JSON.parse(stdout)).toMatchObject(step.json);
  for (const word of step.mentions ?? []) expect(stdout + stderr).toMatch(new RegExp(word, "i"));
  if (step.sameAs)
    expect(fs.readFileSync(out)).toEqual(fs.readFileSync(path.join(folder, step.sameAs)));
  for (const text of step.writes ?? []) expect(fs.readFileSync(out, "utf8")).toContain(text);
  expectFields(stdout, step.fields);
  return step.run[0] === "decode" ? "" : stdout + stderr;
}

function expectAmong(stdout: string, expected: object[]) {
  for (const wanted of expected) {
    const keys = Object.entries(wanted).filter(([key]) => key !== "why");
    expect(JSON.parse(stdout)).toContainEqual(expect.objectContaining(Object.fromEntries(keys)));
  }
}

beforeEach(freshDatabase);

test.each(scenarios)(
  "the command line gives the right results for %s",
  { timeout: 600_000 },
  async (name) => {
    const folder = fixturePath(name);
    const scenario = JSON.parse(fs.readFileSync(path.join(folder, "scenario.json"), "utf8"));
    let printed = "";
    for (const step of scenario.steps) printed += await runStep(step, folder);

    const alerts = (await matchdesk(["export", "alerts"])).stdout;
    const cleared = (await matchdesk(["export", "cleared"])).stdout;
    expectAmong(alerts, scenario.alerts);
    expect(JSON.parse(alerts)).toHaveLength(scenario.alerts.length);
    expectAmong(cleared, scenario.cleared);
    for (const secret of scenario.secrets) expect(printed + alerts + cleared).not.toContain(secret);
  },
);
