import { Readable } from "node:stream";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { readTexts } from "@/lib/caseload/stored-records/blocks";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { startWorker } from "@/lib/entry/jobs/start-worker";
import { db, pool } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { bendexFile, bendexLine } from "@/test/bendex-files";
import { freshDatabase, newDatabase } from "@/test/database";
import { exported } from "@/test/results";
import { storeFile } from "./store-file";

const ADA = "900100001";
const BEN = "900100002";
const STRANGER = "900109999";

const CASELOAD = `case_number,person_id,last_name,first_name,dob,ssn,programs,office,worker
1000,ADA,Quill,Ada,1950-01-01,${ADA},SNAP,Central,avega
999,ADA,Quill,Ada,1950-01-01,${ADA},MEDICAID,Central,bchen
1002,BEN,Quill,Ben,1950-01-01,${BEN},SNAP,Central,avega
1003,CY,Quill,Cy,1950-01-01,,SNAP,Central,avega`;

const bendex = (day: string, ...records: Parameters<typeof bendexFile>[1]) =>
  importText("bendex", bendexFile(day, records), { receivedOn: day });

function close(alertId: unknown, code: number) {
  return closeAlert(system, { alertId, code: { SNAP: code, MEDICAID: code }, note: "Checked" });
}

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2026-11-30";
  await freshDatabase();
  await importText("caseload", CASELOAD);
});

describe("finding the person", () => {
  test("takes the verified number, then the other, then our id, and never the account", async () => {
    const summary = await bendex(
      "2026-11-02",
      { ssn: ADA, verifiedSsn: BEN, dollars: 200 },
      { ssn: ADA, verifiedSsn: null, dollars: 100 },
      { ssn: null, account: STRANGER, personId: "CY", dollars: 300 },
      { ssn: STRANGER, account: ADA },
      { ssn: STRANGER, personId: "BEN" },
    );
    expect(summary).toMatchObject({ records: 5, unmatched: 2, alertsOpened: 3 });
    expect(await exported("alerts")).toMatchObject([
      { personId: "ADA", sourceAmount: "100.00", caseNumber: "999", worker: "bchen" },
      { personId: "BEN", sourceAmount: "200.00" },
      { personId: "CY", sourceAmount: "300.00" },
    ]);
  });

  test("keeps nothing of a record for nobody", async () => {
    await bendex("2026-11-02", { ssn: STRANGER });
    const kept = [db().exchangeRecord, db().recordBlock, db().fileChunk] as const;
    for (const table of kept) expect(await (table.count as () => Promise<number>)()).toBe(0);
  });

  test("takes a person's records together, however far apart they lie", async () => {
    const strangers = Array.from({ length: 6000 }, () => bendexLine({ ssn: STRANGER }));
    const second = { ssn: BEN, account: STRANGER, dollars: 310 };
    await bendex("2026-11-02", { ssn: BEN, dollars: 620 }, ...strangers, second);
    expect(await exported("alerts")).toMatchObject([{ sourceAmount: "930.00" }]);
  });
});

describe("what BENDEX's messages mean", () => {
  test.each([
    ["NOTITLE2", null, [], ["agrees"]],
    ["DELETED", "CP", [], ["no-data"]],
    ["GIV UNM", "CP", ["identity"], []],
    ["IMP CAN", null, ["identity"], []],
    ["WAS 360", "CP", ["other-state", "unreported-income"], []],
    ["FIN 1026", "X1", ["death"], []],
    ["FIN 1026", "T2", [], ["agrees"]],
    ["MATCHED", "E", ["unreported-income"], []],
    ["MATCHED", "ZZ", ["unreported-income"], []],
  ])("%s with status %s", async (message, status, kinds, rules) => {
    await bendex("2026-11-02", { ssn: BEN, message, status });
    expect((await exported("alerts")).map((alert) => alert.kind)).toEqual(kinds);
    expect((await exported("cleared")).map((result) => result.rule)).toEqual(rules);
  });
});

describe("one matter, one alert", () => {
  test("news changes the figures and the kind, and not the clock", async () => {
    await importText("income", "person_id,type,monthly_amount,start\nBEN,rsdi,800,2024-01-01");
    await bendex("2026-11-02", { ssn: BEN });
    const summary = await bendex("2026-11-09", { ssn: BEN, status: "S7" });
    expect(summary).toMatchObject({ alertsOpened: 0, alertsUpdated: 1 });
    expect(await exported("alerts")).toMatchObject([
      { kind: "income-ended", sourceAmount: "0.00", receivedOn: "2026-11-02", dueOn: "2026-12-17" },
    ]);
  });

  test("an older record leaves the alert alone", async () => {
    await bendex("2026-11-02", { ssn: BEN, dollars: 1300, processedOn: "2026-11-02" });
    await bendex("2026-11-09", { ssn: BEN, dollars: 900, processedOn: "2026-10-01" });
    expect(await exported("alerts")).toMatchObject([{ sourceAmount: "1300.00" }]);
  });

  test("after closing, the same facts raise nothing and changed facts a new alert", async () => {
    await bendex("2026-11-02", { ssn: BEN });
    await close((await exported("alerts"))[0]!.id, 8);
    expect(await bendex("2026-11-09", { ssn: BEN })).toMatchObject({ alertsOpened: 0 });
    expect(await exported("cleared")).toMatchObject([{ rule: "repeat", sourceAmount: "1000.00" }]);
    await bendex("2026-11-16", { ssn: BEN, dollars: 1100 });
    expect(await exported("alerts")).toMatchObject([
      { status: "closed", sourceAmount: "1000.00" },
      { status: "open", sourceAmount: "1100.00", dueOn: "2026-12-31" },
    ]);
  });

  test("when the case is changed to agree, the alert stays and says so", async () => {
    await bendex("2026-11-02", { ssn: BEN });
    await importText("income", "person_id,type,monthly_amount,start\nBEN,rsdi,1000,2026-11-15");
    expect(await exported("alerts")).toMatchObject([{ status: "open", caseAgrees: true }]);
  });

  test("two files at once make one alert", async () => {
    await Promise.all([2, 3, 4].map((day) => bendex(`2026-11-0${day}`, { ssn: BEN })));
    expect(await exported("alerts")).toMatchObject([{ personId: "BEN" }]);
  });

  test("a wrong person's record is destroyed, and is not kept when it comes again", async () => {
    await bendex("2026-11-02", { ssn: BEN, name: "ZIMMERMAN" }, { ssn: ADA });
    const [wrong, neighbour] = await db().exchangeRecord.findMany({ orderBy: { line: "asc" } });
    const alert = (await exported("alerts")).find(({ kind }) => kind === "identity")!;
    await close(alert.id, 7);

    expect(await readTexts([wrong!, neighbour!])).toEqual([
      undefined,
      expect.stringContaining(ADA),
    ]);
    await bendex("2026-11-09", { ssn: BEN, name: "ZIMMERMAN" });
    expect(await db().exchangeRecord.count({ where: { personId: wrong!.personId } })).toBe(0);
    expect(await exported("cleared")).toMatchObject([{ personId: "BEN", rule: "repeat" }]);
    expect(JSON.stringify(await exported("alerts"))).not.toContain("ZIMMERMAN");
  });

  test("an inactive worker's alert goes to Unassigned", async () => {
    await db().user.update({ where: { username: "avega" }, data: { status: "inactive" } });
    await bendex("2026-11-02", { ssn: BEN });
    expect(await exported("alerts")).toMatchObject([{ worker: null }]);
  });
});

describe("all or nothing", () => {
  test("a bad row is set aside with line, field and reason, and the rest go in", async () => {
    const summary = await bendex("2026-11-02", { ssn: ADA, dollars: null }, { ssn: BEN });
    expect(summary).toMatchObject({ records: 2, setAside: 1, alertsOpened: 1 });
    expect(summary.problems).toEqual([
      { line: 2, field: "Gross benefit", message: expect.stringContaining("blank") },
    ]);
  });

  test("a file that is mostly bad changes nothing, and can be tried again", async () => {
    const file = `ssn,hire_date\n${BEN},2026-10-01\n${ADA},2026-13-01\nx,2026-10-01`;
    for (const attempt of [1, 2]) {
      const { refusal } = await importText("new-hire", file);
      expect(refusal).toMatch(/More than half.*line 3, in hire_date/);
      expect(await db().incomingFile.count({ where: { status: "refused" } })).toBe(attempt);
    }
    expect([await db().alert.count(), await db().exchangeRecord.count()]).toEqual([0, 0]);
  });

  test("a failure after the records are written leaves none of them", async () => {
    onTestFinished(newDatabase);
    await pool().query("ALTER TABLE alert_event ADD CHECK (false) NOT VALID");
    await expect(bendex("2026-11-02", { ssn: BEN })).rejects.toThrow(
      /"alert_event" violates check constraint/,
    );
    expect([await db().alert.count(), await db().exchangeRecord.count()]).toEqual([0, 0]);
  });

  test("a dry run tells the result and leaves no trace", async () => {
    const file = bendexFile("2026-11-02", [{ ssn: BEN }]);
    expect(await importText("bendex", file, { trial: true })).toMatchObject({ alertsOpened: 1 });
    expect(await db().incomingFile.count({ where: { source: "bendex" } })).toBe(0);
    expect(await importText("bendex", file)).toMatchObject({
      duplicateFile: false,
      alertsOpened: 1,
    });
    expect(await importText("bendex", file)).toMatchObject({
      duplicateFile: true,
      alertsOpened: 0,
    });
  });
});

describe("an upload", () => {
  const file = (source: string, rest = {}) => {
    const bytes = Readable.from([Buffer.from(`ssn\n${BEN}`)]);
    return { source, name: `${BEN}.csv`, bytes, ...rest };
  };

  test("is imported by the job worker, with no SSN kept in its name", async () => {
    await storeFile(await addStaff("dokafor", ["supervisor"]), file("new-hire"));
    const worker = await startWorker();
    await expect.poll(() => db().alert.count(), { timeout: 60_000 }).toBe(1);
    await worker.stop();
    expect(await db().incomingFile.findFirst({ where: { source: "new-hire" } })).toMatchObject({
      name: "•••-••-0002.csv",
      status: "done",
    });
  });

  test("is refused when cut short, dated in the future, or sent by the wrong role", async () => {
    const supervisor = await addStaff("dokafor", ["supervisor"]);
    const worker = await addStaff("avega", ["worker"]);
    const future = { receivedOn: "2026-12-01" };
    await expect(storeFile(system, file("new-hire", { statedSize: 99 }))).rejects.toThrow(/part/);
    await expect(storeFile(system, file("new-hire", future))).rejects.toThrow(/future/);
    await expect(storeFile(worker, file("new-hire"))).rejects.toThrow(/role/);
    await expect(storeFile(supervisor, file("caseload"))).rejects.toThrow(/role/);
  });
});
