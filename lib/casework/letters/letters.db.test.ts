import { PDFDocument } from "@cantoo/pdf-lib";
import { beforeEach, describe, expect, test } from "vitest";
import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { bulkClose } from "@/lib/casework/alerts/bulk-close";
import { caseNote } from "@/lib/casework/alerts/case-note";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { LARGEST_PROOF, addProof, downloadProof } from "@/lib/casework/alerts/proof";
import {
  recordReply,
  recordSignedRelease,
  recordVerification,
} from "@/lib/casework/alerts/record-steps";
import { viewQueue } from "@/lib/casework/alerts/view-queue";
import { establishClaim, saveWorksheet } from "@/lib/casework/follow-up/claims";
import { recordResponseSent } from "@/lib/casework/follow-up/send-response";
import { viewFollowUp } from "@/lib/casework/follow-up/view-follow-up";
import { KINDS } from "@/lib/core/rules/letter-kinds";
import { Forbidden, NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { addStaff, importText, system } from "@/test/agency";
import { freshDatabase } from "@/test/database";
import { sendLetter, textOfLetter } from "@/test/letters";
import { exported } from "@/test/results";
import { draftAutomaticLetters } from "./automatic-letters";
import { wordingFault } from "./content";
import { draftLetter, previewLetter } from "./draft-letter";
import { listLetters } from "./list-letters";
import { openLetter, printBatch } from "./print-letters";
import { ENGLISH } from "./wording/english";
import { SPANISH } from "./wording/spanish";
import { changeWording } from "./wordings";

const CASELOAD = `case_number,person_id,last_name,first_name,dob,ssn,programs,office,worker,address,city,state,zip,language
1001,A,Nguyễn-Żółć,Đặng,1980-01-01,900100001,SNAP,Central,avega,12 Elm St,Marlow,MD,21999,
1001,B,Çelik,Þór,1982-01-01,900100002,SNAP,Central,avega,,,,,
1002,C,Muñoz,José,1980-01-01,900100003,SNAP MEDICAID,Central,avega,9 Oak St,Marlow,MD,21999,Spanish
1003,D,Quill,Ada,1980-01-01,900100004,SNAP,Central,avega,,,,,`;

const HIRES = `ssn,employer,hire_date,employer_address
900100001,# Tern {phone} Inc.,2027-03-01,"1 Pier Rd, Marlow, MD 21999"
900100002,Gull Cafe,,
900100003,Gull Cafe,2027-03-01,
900100004,Gull Cafe,2027-03-01,`;

let worker: Actor;
let stranger: Actor;
let ids: Record<string, number>;

async function sendAndRead(letter: object) {
  return textOfLetter(worker, await sendLetter(worker, letter));
}

beforeEach(async () => {
  process.env.MATCHDESK_TODAY = "2027-03-11";
  await freshDatabase();
  worker = await addStaff("avega", ["worker"]);
  stranger = await addStaff("jlee", ["worker"]);
  await changePolicy(system, { agencyName: "Marlow County", agencyPhone: "555-0100" });
  await importText("caseload", CASELOAD);
  await importText("new-hire", HIRES);
  ids = Object.fromEntries(
    (await exported("alerts")).map(({ personId, id }) => [personId, Number(id)]),
  );
});

describe("a letter", () => {
  test("is filled from the alert, with any Latin name, and keeps users' text as text", async () => {
    const text = await sendAndRead({ kind: "request", alertId: ids.A, also: [ids.B] });
    expect(text).toContain("Đặng Nguyễn-Żółć 12 Elm St Marlow, MD 21999");
    expect(text).toContain("was hired by # Tern {phone} Inc. on March 1, 2027.");
    expect(text).toContain("Þór Çelik was hired by Gull Cafe.");
    expect(text).toContain("by March 22, 2027");
    expect(await db().alert.count({ where: { status: "waiting" } })).toBe(2);
  });

  test("comes in the household's language, and gives Medicaid 30 days", async () => {
    expect(await sendAndRead({ kind: "request", alertId: ids.C })).toContain(
      "a más tardar el 12 de abril de 2027",
    );
  });

  test("to an employer names neither the case nor the whole SSN", async () => {
    const [party] = (await viewAlert(worker, ids.A)).letters!.thirdParties;
    await recordSignedRelease(worker, { alertId: ids.A, signedOn: "2027-03-10" });
    const text = await sendAndRead({ alertId: ids.A, ...party });
    expect(text).toContain("1 Pier Rd");
    expect(text).toContain("ends in 0001");
    expect(text).not.toMatch(/1001|900100001|Elm St/);
  });

  test("stays as sent when the wording changes", async () => {
    const letterId = await sendLetter(worker, { kind: "request", alertId: ids.A });
    const wording = {
      kind: "request",
      language: "en",
      title: "Please write",
      body: "{matches}\nBy {replyDate}",
    };
    await changeWording(system, wording);
    const first = await openLetter(worker, letterId);
    expect(await textOfLetter(worker, letterId)).toContain("We need information from you");
    expect(await openLetter(worker, letterId)).toEqual(first);
    expect((await previewLetter(worker, { kind: "request", alertId: ids.B })).title).toBe(
      "Please write",
    );

    await expect(changeWording(system, { ...wording, body: "{matches}" })).rejects.toThrow(
      /replyDate/,
    );
    await expect(changeWording(system, { ...wording, title: "{ssn}" })).rejects.toThrow(/\{ssn\}/);
    await expect(changeWording(worker, wording)).rejects.toThrow(Forbidden);
  });

  test("is refused with no address, for two households, or outside the caseload", async () => {
    const request = { kind: "request", alertId: ids.A };
    await expect(sendLetter(worker, { ...request, alertId: ids.D })).rejects.toThrow(
      /mailing address/,
    );
    await expect(sendLetter(worker, { ...request, also: [ids.C] })).rejects.toThrow(NotFound);
    await expect(sendLetter(stranger, request)).rejects.toThrow(NotFound);
    await expect(previewLetter(stranger, request)).rejects.toThrow(NotFound);
    await expect(sendLetter(stranger, { kind: "informing", caseId: 1 })).rejects.toThrow(NotFound);
    expect(await db().letter.count()).toBe(0);
    await expect(openLetter(stranger, await sendLetter(worker, request))).rejects.toThrow(NotFound);
  });

  test("of each kind has what it needs, in both languages", () => {
    const faults = KINDS.flatMap((kind) =>
      [ENGLISH, SPANISH].map((all) => wordingFault(kind, all[kind])),
    );
    expect(faults).toEqual(Array(KINDS.length * 2).fill(null));
  });
});

test("a day's letters print as one batch, once", async () => {
  for (const alertId of [ids.A, ids.C]) await draftLetter(worker, { kind: "request", alertId });
  const batch = { day: "2027-03-11", which: "new" };
  expect((await PDFDocument.load(await printBatch(worker, batch))).getPageCount()).toBe(2);
  expect((await listLetters(worker, {})).waiting).toMatchObject([
    { status: "printed" },
    { status: "printed" },
  ]);
  await expect(printBatch(worker, batch)).rejects.toThrow(NotFound);
});

test("by setting, a New Hire alert with no doubt gets its letter by itself", async () => {
  await draftAutomaticLetters();
  expect(await db().letter.count()).toBe(0);
  await changePolicy(system, { automaticNewHireLetter: "on" });
  await draftAutomaticLetters();
  await draftAutomaticLetters();
  const { waiting } = await listLetters(worker, {});
  expect(waiting.map(({ alertId }) => alertId)).toEqual([ids.A, ids.C].sort());
});

test("an adverse outcome, from its notice to its claim", async () => {
  const alertId = ids.A!;
  const notice = { kind: "adverse-notice", alertId, change: { SNAP: "reduce" } };
  await expect(sendLetter(worker, notice)).rejects.toThrow(/only a lead/);
  await recordVerification(worker, { alertId, note: "Called Tern" });
  await expect(sendLetter(worker, notice)).rejects.toThrow(/new SNAP amount/);
  const text = await sendAndRead({
    ...notice,
    oldAmount: { SNAP: "536" },
    newAmount: { SNAP: "418" },
    effectiveOn: "2027-04-01",
  });
  expect(text).toMatch(
    /change on April 1, 2027.*go down from \$536 to \$418 a month.*fair hearing/,
  );

  await closeAlert(worker, { alertId, code: { SNAP: 4 } });
  const worksheet = {
    alertId,
    program: "SNAP",
    discoveredOn: "2027-03-11",
    paid: { "2027-03": "536" },
  };
  await expect(saveWorksheet(worker, worksheet)).rejects.toThrow(/both amounts/);
  await saveWorksheet(worker, { ...worksheet, correct: { "2027-03": "418" } });
  await expect(viewFollowUp(stranger, alertId)).rejects.toThrow(NotFound);
  expect(await exported("outcomes")).toMatchObject([
    {
      personId: "A",
      program: "SNAP",
      code: 4,
      monthlyAmount: "118.00",
      noticeOn: "2027-03-11",
      effectiveOn: "2027-04-01",
      overpayment: "118.00",
    },
  ]);

  const owed = async () => (await viewQueue(worker, { tab: "follow-up" })).alerts;
  expect(await owed()).toMatchObject([{ responseDueOn: "2027-04-10", claimDueOn: "2027-06-30" }]);
  await recordResponseSent(worker, { alertId });
  await establishClaim(worker, { alertId, program: "SNAP" });
  expect(await owed()).toEqual([]);

  const note = caseNote("2027-03-11", (await viewAlert(worker, alertId)).history);
  expect(note).toContain("SNAP: Benefits decreased");
  expect(note).not.toMatch(/Tern|New Hire/);
});

test("a notice about one program allows no adverse outcome in another", async () => {
  const alertId = ids.C!;
  await sendLetter(worker, { kind: "request", alertId });
  await recordReply(worker, { alertId, note: "Pay stubs" });
  await recordVerification(worker, { alertId, note: "Pay stubs" });
  await sendLetter(worker, { kind: "adverse-notice", alertId, change: { SNAP: "end" } });
  const closing = (MEDICAID: number) =>
    closeAlert(worker, {
      alertId,
      code: { SNAP: 2, MEDICAID },
      amount: { SNAP: "200", MEDICAID: "400" },
    });
  await expect(closing(2)).rejects.toThrow(/advance notice/);
  expect((await closing(8)).status).toBe("closed");
});

test("proof is a PDF or a picture, of limited size, encrypted and within scope", async () => {
  const pdf = Buffer.from("%PDF-1.7 pay stub");
  const given = { alertId: ids.A, verifies: "on" };
  await expect(addProof(worker, given, Buffer.from("<svg onload=x>"))).rejects.toThrow(/neither/);
  await expect(
    addProof(worker, given, Buffer.concat([pdf, Buffer.alloc(LARGEST_PROOF)])),
  ).rejects.toThrow(/10 MB/);
  await expect(addProof(stranger, given, pdf)).rejects.toThrow(NotFound);
  await addProof(worker, given, pdf);

  const { id, encrypted } = await db().proof.findFirstOrThrow();
  expect(Buffer.from(encrypted).includes("pay stub")).toBe(false);
  expect((await downloadProof(worker, id)).content).toEqual(pdf);
  await expect(downloadProof(stranger, id)).rejects.toThrow(NotFound);
  expect((await viewAlert(worker, ids.A)).alert.verifiedOn).toBe("2027-03-11");
});

test("bulk close takes no adverse code, and reports what it skips", async () => {
  const alerts = [ids.A, ids.B, ids.C].map((id) => `${id}:1`);
  await expect(bulkClose(worker, { alerts, code: 9 })).rejects.toThrow(/several alerts/);
  expect((await bulkClose(stranger, { alerts, code: 8 })).done).toBe(0);
  await closeAlert(worker, { alertId: ids.B, code: { SNAP: 1 } });
  expect(await bulkClose(worker, { alerts, code: 8 })).toEqual({
    done: 2,
    skipped: [{ alertId: ids.B, reason: expect.stringContaining("Someone else closed") }],
  });
});
