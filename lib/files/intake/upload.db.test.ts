import fs from "node:fs";
import { text } from "node:stream/consumers";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { withdrawFile } from "@/lib/admin/retention/withdraw-file";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { addNote } from "@/lib/casework/alerts/record-steps";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { streamOf } from "@/test/byte-streams";
import { freshDatabase } from "@/test/database";
import { fixturePath } from "@/test/fixture-files";
import { quartersLine } from "@/test/quarters-files";
import { exported } from "@/test/results";
import { downloadSetAside } from "./download-set-aside";
import { importFile } from "./import-file";
import { discardPreviewed, expirePreviews, importPreviewed } from "./preview";
import { recognize } from "./recognize";
import { storeFile } from "./store-file";
import { viewFile } from "./view-files";

describe("the source is told from the file", () => {
  const sourceOf = async (content: Buffer | string) =>
    (await recognize(Buffer.from(content), 2026)).id;
  const fixture = (name: string) => fs.readFileSync(fixturePath(name));

  test.each([
    ["first-day/bendex-1.txt", "bendex"],
    ["real-files/ebcdic.dat", "bendex"],
    ["first-day/caseload.csv", "caseload"],
    ["first-day/income.csv", "income"],
    ["first-day/new-hire-1.csv", "new-hire"],
    ["ssa/sves.txt", "sves"],
    ["ssa/death.txt", "death"],
    ["ssa/prisoner.txt", "prisoner"],
    ["ssa/sdx.csv", "sdx"],
    ["state-matches/beer.txt", "beer"],
    ["state-matches/paris.csv", "paris"],
    ["state-matches/pvs-1.csv", "pvs"],
    ["state-matches/wage.csv", "wage"],
  ])("%s is %s", async (name, source) => expect(await sourceOf(fixture(name))).toBe(source));

  test("but never guessed", async () => {
    expect(await sourceOf(quartersLine({}))).toBe("quarters");
    await expect(sourceOf(fixture("state-matches/irs.csv"))).rejects.toThrow(/could be .* or IRS/);
    await expect(sourceOf("ssn,last_name\n900100001,Quill")).rejects.toThrow("cannot tell");
    await expect(sourceOf("Dear agency,")).rejects.toThrow("cannot tell");
  });
});

describe("with a caseload", () => {
  const CASELOAD = `case_number,person_id,last_name,dob,ssn,programs,worker
1001,P1,Quill,1950-01-02,900100001,SNAP,avega
1002,P2,Quill,1950-01-02,900100002,SNAP,avega
1003,P3,Quill,1950-01-02,900100003,SNAP,avega`;
  const HIRES =
    "ssn,employer,hire_date\n900100001,Tern,2026-10-01\n900100002,=Reed,2026-10-01\n900100003,=Mill,31/31/2026";

  const lastFile = async () =>
    (await db().incomingFile.findFirstOrThrow({ orderBy: { id: "desc" } })).id;

  async function preview(content: string) {
    const { fileId } = await storeFile(system, {
      source: "",
      name: "a",
      bytes: streamOf(content),
      preview: true,
    });
    await importFile(fileId);
    return fileId;
  }

  beforeEach(async () => {
    vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
    await freshDatabase();
    await importText("caseload", CASELOAD);
  });

  test("a table of another source is refused, though it has the one required column", async () => {
    await expect(importText("new-hire", CASELOAD)).rejects.toThrow("another source, Caseload");
  });

  test("a preview changes nothing until it is imported, and then gives the same", async () => {
    const [fileId, twin] = [await preview(HIRES), await preview(HIRES)];
    expect(await viewFile(system, fileId)).toMatchObject({
      file: { status: "previewed", source: "new-hire", alertsOpened: 2, setAsideCount: 1 },
      problems: [{ line: 4, field: "hire_date" }],
    });
    expect(await db().exchangeRecord.count()).toBe(0);
    await importPreviewed(system, fileId);
    expect(await importFile(fileId)).toMatchObject({ alertsOpened: 2, setAside: 1 });
    await expect(importPreviewed(system, twin)).rejects.toThrow("imported since");
    await discardPreviewed(system, twin);
    expect(await db().fileChunk.count()).toBe(0);
  });

  test("a caseload's preview counts people, and an undecided file is not kept", async () => {
    const fileId = await preview(
      `${CASELOAD.replace("P1,Quill", "P1,Reed")}\n1004,P4,New,1950-01-02,,SNAP,`,
    );
    expect((await viewFile(system, fileId)).file).toMatchObject({
      peopleAdded: 1,
      peopleChanged: 1,
    });
    await db().incomingFile.updateMany({
      data: { storedAt: new Date(Date.now() - 8 * 86_400_000) },
    });
    await expirePreviews();
    expect([await db().person.count(), await db().fileChunk.count()]).toEqual([3, 0]);
  });

  test("set-aside rows can be downloaded, corrected and imported", async () => {
    await importText("new-hire", HIRES);
    const fileId = await lastFile();
    const rows = await text((await downloadSetAside(system, fileId)).content);
    expect(rows).toMatch(
      /^ssn,employer,hire_date,set_aside_line,set_aside_reason\n900100003,'=Mill,31\/31\/2026,4,/,
    );
    expect(await importText("new-hire", rows.replace("31/31", "10/31"))).toMatchObject({
      alertsOpened: 1,
    });
    await expect(
      downloadSetAside(await addStaff("dokafor", ["supervisor"]), fileId),
    ).rejects.toThrow(NotFound);
  });

  test("withdrawing removes untouched alerts, marks worked ones, and undoes news", async () => {
    const worker = await addStaff("avega", ["worker"]);
    await importText("bendex", bendexFile("2026-10-01", [{ ssn: "900100001", dollars: 500 }]));
    const wrong = bendexFile(
      "2026-11-01",
      [1, 2, 3].map((n) => ({ ssn: `90010000${n}`, dollars: 900 })),
    );
    await importText("bendex", wrong);
    const { id: alertId } = await db().alert.findFirstOrThrow({
      where: { person: { externalId: "P2" } },
    });
    await addNote(worker, { alertId, note: "Called." });

    expect(await withdrawFile(system, { fileId: await lastFile() })).toEqual({
      removed: 1,
      marked: 2,
    });
    expect(await exported("alerts")).toMatchObject([
      { personId: "P1", sourceAmount: "500.00" },
      { personId: "P2", sourceAmount: "900.00" },
    ]);
    expect(await db().exchangeRecord.count()).toBe(1);
    const cut = { alertId, code: { SNAP: 4 }, amount: { SNAP: "10" }, noticeOn: "2026-11-02" };
    await expect(closeAlert(worker, cut)).rejects.toThrow("only a lead");
    expect(await importText("bendex", wrong)).toMatchObject({
      duplicateFile: false,
      alertsOpened: 1,
    });
  });

  test("a withdrawn tax file leaves none of its data", async () => {
    await changePolicy(system, { federalTaxData: "on" });
    await importText("irs", "ssn,tax_year,amount\n900100001,2025,5000\n900100002,2025,1");
    expect(await withdrawFile(system, { fileId: await lastFile() })).toEqual({
      removed: 1,
      marked: 0,
    });
    const left = [
      db().taxRecord.count(),
      db().taxFinding.count(),
      db().taxClearedResult.count(),
      db().taxRecordBlock.count(),
    ];
    expect(await Promise.all(left)).toEqual([0, 0, 0, 0]);
  });

  test("a caseload that is not the latest is not undone, and the right one is taken again", async () => {
    await importText("caseload", CASELOAD.replaceAll("Quill", "Wrong"));
    const fileId = await lastFile();
    await importText("caseload", CASELOAD.replaceAll("Quill", "Worse"));
    await expect(withdrawFile(system, { fileId })).rejects.toThrow("does not undo");
    await withdrawFile(system, { fileId, changesStay: "yes" });
    await importText("caseload", CASELOAD);
    expect(await db().person.count({ where: { lastName: "Quill" } })).toBe(3);
  });

  test("a match waits for a caseload that came before it", async () => {
    const store = (source: string, content: string) =>
      storeFile(system, { source, name: "a", bytes: streamOf(content) });
    await store("caseload", `${CASELOAD}\n1004,P4,New,1950-01-02,900100004,SNAP,`);
    const { fileId } = await store("new-hire", "ssn,employer\n900100004,Tern");
    expect(await importFile(fileId)).toMatchObject({ unmatched: 0, alertsOpened: 1 });
  });
});
