import { beforeEach, describe, expect, test } from "vitest";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { rowChoices } from "@/lib/casework/alerts/wrong-rows";
import { reopenCleared } from "@/lib/casework/cleared/reopen-cleared";
import { db } from "@/lib/platform/database";
import { importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { exported } from "@/test/results";
import { runDueRechecks } from "./rechecks";

const [ADA, BEN, CY] = ["900100001", "900100002", "900100003"];
const [NO_EFFECT, WRONG_PERSON] = [8, 7];

let files = 0;

/** An unknown column makes each file's content new. */
function load(source: string, header: string, rows: string[], receivedOn?: string) {
  const lines = [`${header},batch`, ...rows.map((row) => `${row},${++files}`)];
  return importText(source, lines.join("\n"), { receivedOn });
}

const MEMBER = "case_number,person_id,last_name,first_name,dob,ssn,programs,aid_start,worker";
const members = (...rows: string[]) => load("caseload", MEMBER, rows);
const wages = (...rows: string[]) =>
  load(
    "wage",
    "ssn,ein,wages,quarter",
    rows.map((row) => `${row},2026Q2`),
  );

function close(alertId: number, code: number, wrong?: string[]) {
  return closeAlert(system, { alertId, code: { SNAP: code, TANF: code }, note: "Checked", wrong });
}

function on(day: string) {
  process.env.MATCHDESK_TODAY = day;
}

const rules = async () => (await exported("cleared")).map((result) => result.rule);

beforeEach(async () => {
  on("2026-11-02");
  await freshDatabase();
  await members(
    `1001,ADA,Quill,Ada,1980-01-01,${ADA},SNAP,2025-01-01,avega`,
    `1001,BEN,Quill,Ben,1980-01-01,${BEN},SNAP,2025-01-01,avega`,
    `1002,CY,Marsh,Cy,1980-01-01,${CY},SNAP,2025-01-01,bchen`,
  );
});

describe("a household's wages", () => {
  test("a later file joins the case's alert, on its clock, and replaces its own rows", async () => {
    await wages(`${ADA},201,900`, `${ADA},202,100`);
    on("2026-11-16");
    expect(await wages(`${BEN},201,300`, `${ADA},201,1000`)).toMatchObject({ alertsOpened: 0 });
    expect(await exported("alerts")).toMatchObject([
      { personId: null, caseNumber: "1001", sourceAmount: "1400.00", dueOn: "2026-12-17" },
    ]);
  });

  test("two files that are each under the limit add up to an alert", async () => {
    await wages(`${ADA},201,400`);
    await wages(`${BEN},201,350`);
    expect(await rules()).toEqual(["below-threshold"]);
    expect(await exported("alerts")).toMatchObject([{ kind: "wage-gap", sourceAmount: "750.00" }]);
  });

  test("after closing, the same total is a repeat and another is an alert", async () => {
    await wages(`${ADA},201,900`);
    await close(1, NO_EFFECT);
    expect(await wages(`${ADA},201,900`)).toMatchObject({ alertsOpened: 0 });
    expect(await rules()).toEqual(["repeat"]);
    expect(await wages(`${ADA},201,1900`)).toMatchObject({ alertsOpened: 1 });
  });

  test("a person on two cases counts in each case's own total", async () => {
    await members(`1002,ADA,Quill,Ada,1980-01-01,${ADA},MEDICAID,2025-01-01,bchen`);
    await wages(`${ADA},201,700`, `${CY},201,50`);
    expect(await exported("alerts")).toMatchObject([
      { caseNumber: "1002", worker: "bchen", sourceAmount: "750.00" },
    ]);
    expect(await exported("cleared")).toMatchObject([{ caseNumber: "1001" }]);
  });

  test("a row under another name raises identity and is not added", async () => {
    const rows = [`${ADA},Zabrowski,2026Q2,5000`, `${BEN},Quill,2026Q2,700`];
    await load("wage", "ssn,last_name,quarter,wages", rows);
    expect(await exported("alerts")).toMatchObject([{ kind: "identity", personId: "ADA" }]);
    expect(await rules()).toEqual(["below-threshold"]);
  });

  test("a cleared total can be reopened as the case's alert, which news then joins", async () => {
    await wages(`${ADA},201,400`, `${BEN},201,300`);
    const { id } = await db().clearedResult.findFirstOrThrow();
    on("2026-11-09");
    const alertId = await reopenCleared(system, { resultId: id, note: "A tip from a neighbor" });
    expect(await db().alertRecord.count({ where: { alertId } })).toBe(2);
    await wages(`${BEN},202,100`);
    expect(await exported("alerts")).toMatchObject([
      { kind: "wage-gap", personId: null, sourceAmount: "800.00", dueOn: "2026-12-17" },
    ]);
  });

  test("one wrong row goes alone, and the rest are an alert on the same clock", async () => {
    await members(`1002,ADA,Quill,Ada,1980-01-01,${ADA},TANF,2026-06-30,bchen`);
    await wages(`${ADA},201,5000`, `${ADA},202,300`, `${BEN},201,450`);
    on("2026-11-16");
    await expect(close(1, WRONG_PERSON)).rejects.toThrow(/Tick the rows/);
    const { finding, records } = await viewAlert(system, 1);
    const [wrong] = rowChoices(finding, records).find(([, row]) => row === "Ada Quill: $5,000")!;
    await close(1, WRONG_PERSON, [wrong]);
    await close(2, WRONG_PERSON);
    await runDueRechecks();
    expect(await db().exchangeRecord.count()).toBe(2);
    const open = (await exported("alerts")).filter(
      ({ kind, status }) => kind === "wage-gap" && status === "open",
    );
    expect(open).toMatchObject([
      { caseNumber: "1001", sourceAmount: "750.00", dueOn: "2026-12-17" },
    ]);
  });

  test("a wrong match destroys its rows, which then never count again", async () => {
    await wages(`${ADA},201,900`, `${CY},201,10`);
    await close(1, WRONG_PERSON);
    const kept = await db().exchangeRecord.findMany({ select: { person: true } });
    expect(kept.map(({ person }) => person.externalId)).toEqual(["CY"]);
    expect(JSON.stringify(await exported("alerts"))).not.toContain("900");

    expect(await wages(`${ADA},201,900`, `${BEN},202,700`)).toMatchObject({ alertsOpened: 0 });
    expect(await rules()).toContain("repeat");
    expect(await wages(`${ADA},202,50`)).toMatchObject({ alertsOpened: 1 });
  });
});

test("a benefit of a person on two cases is one alert, for the lower case's worker", async () => {
  await members(`999,ADA,Quill,Ada,1980-01-01,${ADA},MEDICAID,2025-01-01,bchen`);
  await load("pvs", "ssn,benefit,issued,amount,weekly_amount", [`${ADA},UI,2026-10-13,500,250`]);
  expect(await exported("alerts")).toMatchObject([
    { caseNumber: "999", worker: "bchen", sourceAmount: "1075.00" },
  ]);
  expect(await db().alertCase.count()).toBe(2);
});

describe("an award that starts later", () => {
  const award = (cells: string) =>
    load("workers-comp", "ssn,monthly_amount,start", [`${ADA},${cells}`]);

  async function alertsOn(day: string) {
    on(day);
    await runDueRechecks();
    return exported("alerts");
  }

  test("raises its alert on its first day, which starts the clock", async () => {
    await award("800,2026-12-10");
    expect(await alertsOn("2026-12-09")).toEqual([]);
    expect(await alertsOn("2026-12-10")).toMatchObject([
      { kind: "unreported-income", sourceAmount: "800.00", dueOn: "2027-01-24" },
    ]);
  });

  test("raises nothing once the case budgets it", async () => {
    await award("800,2026-12-10");
    await load("income", "person_id,type,monthly_amount,start", [
      "ADA,workers-comp,800,2026-12-10",
    ]);
    expect(await alertsOn("2026-12-10")).toEqual([]);
  });

  test("waits for the day that a later file gives", async () => {
    await award("800,2026-12-10");
    await award("650,2027-01-05");
    expect(await alertsOn("2026-12-10")).toEqual([]);
    expect(await alertsOn("2027-01-05")).toMatchObject([{ sourceAmount: "650.00" }]);
  });
});

describe("duplicate aid", () => {
  const secondCase = (start: string) => `999,ADA,Quill,Ada,1980-01-01,${ADA},SNAP,${start},bchen`;
  const ANOTHER_NAME = `1003,DEE,Ortiz,Dee,1990-01-01,${ADA},SNAP,2025-01-01,bchen`;
  const unrelatedImport = () => members(`1002,CY,Marsh,Cy,1980-01-01,${CY},SNAP,2025-01-01,bchen`);

  test("comes with the first import after three months, whoever is in that file", async () => {
    expect(await members(secondCase("2026-08-03"))).toMatchObject({ alertsOpened: 0 });
    on("2026-11-03");
    expect(await unrelatedImport()).toMatchObject({ alertsOpened: 1 });
    expect(await exported("alerts")).toMatchObject([
      { kind: "duplicate-aid", personId: "ADA", caseNumber: "999", worker: "bchen" },
    ]);
  });

  test.each([
    ["duplicate-aid", secondCase("2026-01-01")],
    ["identity", ANOTHER_NAME],
  ])("further imports add nothing to an alert of %s, open or closed", async (kind, row) => {
    await members(row);
    await members(row);
    expect(await db().alertEvent.count()).toBe(1);
    await close(1, NO_EFFECT);
    await members(row);
    expect(await exported("alerts")).toMatchObject([{ kind, status: "closed" }]);
    expect(await rules()).toEqual([]);
  });

  test.each([
    ["duplicate-aid", secondCase("2026-01-01")],
    ["identity", ANOTHER_NAME],
  ])("%s closed as a wrong match comes back only with a further case", async (kind, row) => {
    await members(row);
    await close(1, WRONG_PERSON);
    expect(await unrelatedImport()).toMatchObject({ alertsOpened: 0 });
    const further = `1004,ADA,Quill,Ada,1980-01-01,${ADA},SNAP,2025-01-01,avega`;
    await members(further);
    expect(await exported("alerts")).toContainEqual(
      expect.objectContaining({ kind, status: "open" }),
    );
  });

  test("counts to the day of import, even for a file received earlier", async () => {
    const summary = await load("caseload", MEMBER, [secondCase("2026-08-02")], "2026-10-30");
    expect(summary).toMatchObject({ alertsOpened: 1 });
  });
});
