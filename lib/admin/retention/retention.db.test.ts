import { text } from "node:stream/consumers";
import { beforeEach, expect, test } from "vitest";
import { decryptJson } from "@/lib/access/encryption";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { openBlock } from "@/lib/caseload/stored-records/blocks";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { addProof } from "@/lib/casework/alerts/proof";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { EXPIRED } from "@/lib/core/rules/findings/remark";
import { downloadFile } from "@/lib/files/outgoing/download-file";
import { db } from "@/lib/platform/database";
import { REPORT_EXPORTS } from "@/lib/reports/exports/report-exports";
import { EXPORT_NAMES, runExport } from "@/lib/reports/exports/run-export";
import { addStaff, importText, system } from "@/test/agency";
import { bendexFile } from "@/test/bendex-files";
import { freshDatabase } from "@/test/database";
import { alertOf, playSmallHistory } from "@/test/small-history";
import { ADA, DEE, importHouseholds, importRows } from "@/test/state-matches";
import { liftHold, placeHold } from "./change-holds";
import { destroyExpired } from "./destroy-expired";
import { viewRetention } from "./view-retention";

beforeEach(freshDatabase);

const on = (day: string) => (process.env.MATCHDESK_TODAY = day);

async function runOn(day: string) {
  on(day);
  await destroyExpired();
}

/** The people of the small history whose records' text is still stored. */
async function stored() {
  const blocks = await db().recordBlock.findMany();
  const all = JSON.stringify(blocks.map(({ encrypted }) => openBlock(encrypted)));
  return [..."ABCDEFG"].filter((_, at) => all.includes(`90010000${at + 1}`)).join("");
}

async function logged() {
  const kinds = await db().destruction.groupBy({ by: "kind", _sum: { count: true } });
  return Object.fromEntries(kinds.map(({ kind, _sum }) => [kind, _sum.count]));
}

async function exportOf(name: (typeof EXPORT_NAMES)[number]) {
  return text(await runExport(system, name, "csv", { from: "2026-09-01", to: "2026-12-31" }));
}

test("records go three years after the closing, else the receipt, and never while unfinished", async () => {
  await playSmallHistory();
  for (const [day, left] of [
    ["2029-10-04", "ABCDEFG"],
    ["2029-10-05", "ABCDEF"],
    ["2029-10-09", "ABCDEF"],
    ["2029-10-10", "BCDEF"],
    ["2040-01-01", "DEF"],
  ] as const) {
    await runOn(day);
    expect([day, await stored()]).toEqual([day, left]);
  }
  expect(await logged()).toMatchObject({ records: 5, cleared: 2, alerts: 3, letters: 1 });
});

test("every copy goes, the reports stay, and what is left opens", async () => {
  const { cat, north, central } = await playSmallHistory();
  const e = await alertOf("E");
  await addProof(cat, e, Buffer.from("%PDF-1.4"));
  await closeAlert(cat, { ...e, code: { SNAP: 1 } });
  await importText(
    "new-hire",
    "ssn,employer,hire_date\n900999999,Tern,2026-10-01\n900100001,Tern,soon",
  );
  const encrypted = Buffer.from("x");
  const sentOn = new Date("2027-01-20");
  const chunks = { create: { position: 0, encrypted } };
  const file = { kind: "sves", name: "out", sentOn, sentBy: "ann", chunks };
  const { id: outgoingId } = await db().outgoingFile.create({ data: file });
  const { id: personId } = await db().person.findFirstOrThrow();
  await db().fileChunk.create({ data: { fileId: 3, position: 0, encrypted } });
  await db().unmatchedAnswer.create({ data: { personId, fileId: 3, reason: "name", encrypted } });
  const relative = { personId, relation: "parent", lastName: "Quill", dob: new Date("1940-01-01") };
  await db().relative.create({
    data: { ...relative, encryptedSves: encrypted, answeredOn: sentOn },
  });

  on("2030-01-20");
  const reports = EXPORT_NAMES.filter((name) => name in REPORT_EXPORTS);
  const counts = async () =>
    (await Promise.all(reports.map(exportOf))).filter((csv) => !csv.includes(",summary,"));
  const before = await counts();
  expect(before.join()).toContain("PARIS,This agency,Virginia,1");
  await destroyExpired();
  expect(await counts()).toEqual(before);

  const once = { proof: 1, letters: 1, "set-aside": 1, outgoing: 1, leftovers: 1, unmatched: 1 };
  expect(await logged()).toMatchObject({ ...once, relatives: 1, alerts: 4 });
  const { proof, letter, setAsideRow, outgoingChunk, fileChunk, unmatchedAnswer } = db();
  for (const table of [proof, letter, setAsideRow, outgoingChunk, fileChunk, unmatchedAnswer]) {
    expect(await (table as typeof proof).count()).toBe(0);
  }
  const closed = await db().alert.findMany({ where: { status: "closed" } });
  for (const { encryptedFinding } of [...closed, ...(await db().clearedResult.findMany())]) {
    expect(decryptJson(encryptedFinding)).toEqual(EXPIRED);
  }
  for (const { id } of closed) {
    const { history } = await viewAlert(id === e.alertId ? north : central, id);
    expect(history.filter((entry) => entry.note ?? entry.letterId ?? entry.proofId)).toEqual([]);
  }
  for (const name of EXPORT_NAMES) await exportOf(name);
  await expect(reopenAlert(north, { ...e, note: "Again" })).rejects.toThrow(/destroyed/);
  await expect(downloadFile(system, outgoingId)).rejects.toThrow(/destroyed/);
});

test("holds keep their subjects until the day after they are lifted", async () => {
  const { ann, central, north, manager } = await playSmallHistory();
  const admin = await addStaff("admin", ["admin"]);
  const reason = "Quill v. State";
  const person = { on: "person", number: "A", reason };
  for (const actor of [ann, manager, admin])
    await expect(placeHold(actor, person)).rejects.toThrow(/role/);
  await expect(placeHold(north, person)).rejects.toThrow(/Nobody on your cases/);
  await expect(placeHold(central, { on: "everything", reason })).rejects.toThrow(/role/);
  await expect(placeHold(central, { ...person, reason: " " })).rejects.toThrow(/required/);
  const onA = await placeHold(central, person);
  await placeHold(central, { on: "case", number: "3", reason });
  const onAll = await placeHold(manager, { on: "everything", reason });
  await expect(liftHold(north, { holdId: onA, reason })).rejects.toThrow(/no such hold/);
  const seenByAdmin = await viewRetention(admin, {});
  expect(seenByAdmin.otherHolds).toBe(2);
  expect(JSON.stringify(seenByAdmin)).not.toContain("Quill");

  await runOn("2031-01-01");
  await liftHold(manager, { holdId: onAll, reason });
  await runOn("2031-01-01");
  expect(await logged()).toEqual({});
  await runOn("2031-01-02");
  expect([await stored(), await db().letter.count()]).toEqual(["ACDEF", 1]);
  expect(await logged()).toMatchObject({ alerts: 1 });
  await liftHold(central, { holdId: onA, reason });
  await runOn("2031-01-03");
  expect(await stored()).toBe("CDEF");
});

test("an old claim still counts when another has news, and goes when the aid ends", async () => {
  await changePolicy(system, { retentionYears: "1" });
  on("2026-09-01");
  await importText(
    "caseload",
    "case_number,person_id,last_name,dob,ssn,programs\n1,A,Quill,1950-01-01,900100001,SNAP",
  );
  await importText("income", "person_id,type,monthly_amount,start\nA,rsdi,1000,2026-01-01");
  const own = { ssn: "900100001", dollars: 600 };
  await importText(
    "bendex",
    bendexFile("2026-09-01", [own, { ...own, account: "900100009", dollars: 400 }]),
  );
  await runOn("2027-09-01");
  expect(await stored()).toBe("");

  const news = await importText("bendex", bendexFile("2027-09-01", [own]));
  expect([news.cleared, await db().alert.count()]).toEqual([1, 0]);
  await runOn("2027-09-02");
  expect(await logged()).toMatchObject({ records: 2, claims: 1 });
  await db().membership.updateMany({ data: { status: "closed" } });
  await runOn("2028-09-01");
  expect(await db().exchangeRecord.count()).toBe(0);
});

test("a worked finding that the source keeps repeating does not come back", async () => {
  await playSmallHistory();
  const repeat = (day: string) => importText("bendex", bendexFile(on(day), [{ ssn: "900100001" }]));
  await repeat("2029-01-01");
  await runOn("2030-01-01");
  expect(await repeat("2030-01-02")).toMatchObject({ alertsOpened: 0, cleared: 1 });
});

test("tax data goes by the same clock, and is audited as such", async () => {
  on("2026-09-01");
  await importHouseholds();
  await changePolicy(system, { federalTaxData: "on" });
  await importRows("irs", "tax_year,payer,amount", [
    `${ADA},2025,Harbor,9000`,
    `${DEE},2025,Harbor,1`,
  ]);
  await runOn("2029-09-01");
  expect(await logged()).toEqual({ "tax-records": 1, "tax-cleared": 1 });

  const { id: alertId } = await db().alert.findFirstOrThrow();
  await closeAlert(
    { ...system, seesTaxData: true },
    { alertId, code: { SNAP: 1 }, note: "Harbor" },
  );
  await runOn("2032-09-01");
  expect(await logged()).toMatchObject({ "tax-records": 2, "tax-alerts": 1 });
  const left = [db().taxRecord.count(), db().taxRecordBlock.count(), db().taxNote.count()];
  expect(await Promise.all(left)).toEqual([0, 0, 0]);
  expect(decryptJson((await db().taxFinding.findFirstOrThrow()).encryptedFinding)).toEqual(EXPIRED);
  const entries = await db().auditEntry.findMany({ where: { action: { endsWith: "destroyed" } } });
  expect(new Set(entries.map(({ action }) => action))).toEqual(new Set(["tax.destroyed"]));
});
