import { beforeEach, describe, expect, test } from "vitest";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { freshDatabase } from "@/test/database";
import { exported } from "@/test/results";
import { ADA, deathLine, paidClaim, prisonerLine, svesLine } from "@/test/ssa-files";
import { runDueRechecks } from "./rechecks";

function enroll(programs: string, status = "active", aid = "2026-01-01,") {
  return importText(
    "caseload",
    `case_number,person_id,last_name,first_name,dob,ssn,programs,status,aid_start,aid_end
1001,ADA,Quill,Ada,1950-01-01,${ADA},${programs},${status},${aid}`,
  );
}

function enrollHusband(status: string) {
  const header = "case_number,person_id,last_name,dob,programs,status";
  return importText("caseload", `${header}\n1001,BEN,Quill,1950-01-01,SNAP,${status}`);
}

function receive(day: string, source: string, text: string) {
  process.env.MATCHDESK_TODAY = day;
  return importText(source, text);
}

async function alertsOn(day: string) {
  process.env.MATCHDESK_TODAY = day;
  await runDueRechecks();
  return exported("alerts");
}

const clearedRules = async () => (await exported("cleared")).map(({ rule }) => rule);

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-02";
  await freshDatabase();
  await enroll("SNAP");
});

describe("a confinement", () => {
  test("that goes on raises one alert on its 31st day, which starts the clock", async () => {
    await receive("2026-11-02", "prisoner", prisonerLine("2026-10-20"));
    expect(await clearedRules()).toEqual(["short-stay"]);
    expect(await alertsOn("2026-11-19")).toEqual([]);
    const alert = { kind: "incarcerated", receivedOn: "2026-11-20", dueOn: "2027-01-04" };
    expect(await alertsOn("2026-11-20")).toMatchObject([alert]);
    expect(await alertsOn("2026-11-25")).toMatchObject([alert]);
  });

  test("raises nothing when a release is reported in the meantime", async () => {
    await receive("2026-11-02", "prisoner", prisonerLine("2026-10-20"));
    await receive("2026-11-12", "prisoner", prisonerLine("2026-10-20", "2026-11-10"));
    expect(await alertsOn("2026-11-20")).toEqual([]);
  });

  test.each([
    ["of exactly 30 days", "2026-09-01", "2026-10-01", 0, ["short-stay"]],
    ["of 31 days", "2026-09-01", "2026-10-02", 1, []],
    ["before the aid began", "2025-03-01", "2025-12-31", 0, ["not-active"]],
  ])("%s", async (_, start, release, alerts, rules) => {
    await receive("2026-11-02", "prisoner", prisonerLine(start, release));
    expect(await alertsOn("2026-12-01")).toHaveLength(alerts);
    expect(await clearedRules()).toEqual(rules);
  });

  test.each([
    ["closed", "2027-03-31"],
    ["active", "2026-12-17"],
  ])(
    "counts for someone who has left, and with another member %s is due %s",
    async (other, dueOn) => {
      await enrollHusband(other);
      await enroll("SNAP", "closed", "2026-01-01,2026-06-30");
      await receive("2026-11-02", "prisoner", prisonerLine("2026-02-01", "2026-05-01"));
      expect(await exported("alerts")).toMatchObject([{ kind: "incarcerated", dueOn }]);
    },
  );
});

test("closing the case does not waive a survivor's advance notice", async () => {
  await receive("2026-11-02", "death", deathLine("A"));
  await enroll("SNAP", "closed");
  const waived = async () => (await viewAlert(system, 1)).circumstances.allMembersDied;
  expect(await waived()).toBe(true);
  await enrollHusband("closed");
  expect(await waived()).toBe(false);
});

describe("a retracted death", () => {
  const retracted = { kind: "death", summary: expect.stringContaining("retracted") };

  test("raises nothing by itself", async () => {
    await receive("2026-11-02", "death", deathLine("D"));
    expect(await exported("alerts")).toEqual([]);
  });

  test("marks an open alert, whatever its source", async () => {
    await receive("2026-11-02", "sves", svesLine({ verification: { code: "X" } }));
    await receive("2026-11-09", "death", deathLine("D"));
    expect(await exported("alerts")).toMatchObject([
      { ...retracted, source: "sves", status: "open" },
    ]);
  });

  test("marks a closed alert, even after the case was closed", async () => {
    await receive("2026-11-02", "death", deathLine("A"));
    const [alert] = await exported("alerts");
    await closeAlert(system, { alertId: alert!.id, code: { SNAP: 3 } });
    await enroll("SNAP", "closed");
    await receive("2026-11-09", "death", deathLine("D"));
    expect(await exported("alerts")).toMatchObject([retracted]);
  });

  test("is not undone by an older report that comes late", async () => {
    await receive("2026-11-09", "death", deathLine("D"));
    await importText("death", deathLine("A"), { receivedOn: "2026-11-02" });
    expect(await exported("alerts")).toEqual([]);
  });
});

test.each([
  ["TANF", "C01", ["duplicate-aid", "unreported-income"]],
  ["TANF", "N01", []],
  ["SNAP", "C01", ["unreported-income"]],
])("on %s, SSI in status %s raises %j", async (program, status, kinds) => {
  await enroll(program);
  await receive("2026-11-02", "sdx", `ssn,payment_status,federal_amount\n${ADA},${status},967`);
  expect((await exported("alerts")).map(({ kind }) => kind).sort()).toEqual(kinds);
});

test("SSI that stops is news on its alert about TANF, and no further result", async () => {
  await enroll("TANF");
  for (const status of ["C01", "N01"]) {
    await receive("2026-11-02", "sdx", `ssn,payment_status,federal_amount\n${ADA},${status},967`);
  }
  expect(await exported("alerts")).toMatchObject([{ caseAgrees: true }, { caseAgrees: true }]);
  expect(await clearedRules()).toEqual(["agrees"]);
});

test("SVES and BENDEX join one alert, which keeps its first source and clock", async () => {
  await receive("2026-11-02", "sves", svesLine({ titleII: paidClaim(900) }));
  await receive("2026-11-10", "bendex", bendexFile("2026-11-10", [{ ssn: ADA, dollars: 950 }]));
  await receive("2026-11-11", "sves", svesLine({ on: "2026-11-05", titleII: paidClaim(700) }));
  expect(await exported("alerts")).toMatchObject([
    { source: "sves", sourceAmount: "950.00", dueOn: "2026-12-17" },
  ]);
});
