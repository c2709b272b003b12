import { encrypt, encryptJson } from "@/lib/access/encryption";
import { loadActor } from "@/lib/access/load-actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { placeHold } from "@/lib/admin/retention/change-holds";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { addProof } from "@/lib/casework/alerts/proof";
import { saveFeed } from "@/lib/files/feeds/save-feed";
import { saveMapping } from "@/lib/files/mappings/save-mapping";
import { sendFile } from "@/lib/files/outgoing/send-file";
import { saveRelative } from "@/lib/partners/quarters/change-relative";
import { decideQuarters } from "@/lib/partners/quarters/decide";
import { requestSves } from "@/lib/partners/requests/request-sves";
import { requestSave } from "@/lib/partners/save/request-save";
import { db } from "@/lib/platform/database";
import { drawSample } from "@/lib/reports/review/draw-sample";
import { addStaff, importText, system } from "@/test/agency";
import { sendLetter } from "@/test/letters";
import { paidClaim, svesLine } from "@/test/ssa-files";

/** The first five work in one office, where the worker has the only case. */
export const STAFF = ["worker", "supervisor", "manager", "admin", "auditor", "outsider"] as const;

export const MAPPING_FORMAT = {
  layout: "positions",
  columns: { ssn: { from: "positions", start: 1, end: 9 } },
};

let made = 0;

async function addEveryone() {
  for (const role of STAFF) {
    await (role === "outsider"
      ? addStaff(role, ["worker"], { office: "North" })
      : addStaff(role, [role]));
  }
  await addStaff("spare", ["worker"]);
  await db().user.updateMany({ data: { taxAccessUntil: new Date("2099-01-01") } });
  await changePolicy(system, {
    state: "MD",
    federalTaxData: "on",
    agencyName: "A",
    agencyStreet: "B",
    agencyPhone: "C",
  });
}

/** One of everything that a route or an action can be about. What can be used up is made on demand. */
export async function buildAgency() {
  await addEveryone();
  await importText(
    "caseload",
    "case_number,person_id,last_name,first_name,dob,ssn,programs,office,worker,address,city,state,zip\n" +
      "1001,P1,Quill,Ada,1950-01-02,900100001,SNAP,Central,worker,1 Elm St,Marlow,MD,21999",
  );
  const crossReferences = { entries: [{ number: "900100009", bic: "B" }] };
  await importText("sves", svesLine({ titleII: paidClaim(900, { crossReferences }) }));
  await importText(
    "new-hire",
    "ssn,employer\n900100001,Tern Bakery\n900100001,Reed Mill\nnobody,X",
  );
  await importText("disqualified", "ssn,start,months\n900100001,2001-01-01,1");
  const worker = (await loadActor("worker"))!;
  const [alert, closed] = await db().alert.findMany({ where: { kind: "new-job" } });
  const [alertId, personId, caseId] = [alert!.id, alert!.personId!, alert!.caseId];
  await closeAlert(worker, { alertId: closed!.id, code: { SNAP: 8 } });
  await sendLetter(worker, { kind: "request", alertId });
  await addProof(worker, { alertId, note: "Stub" }, Buffer.from("%PDF-1.4\n"));
  await requestSave(worker, { caseId, people: [personId] });
  const { request } = await requestSves(worker, { personId });
  const sent = await sendFile(system, "sves");
  const sampleId = await drawSample((await loadActor("supervisor"))!, { alerts: 1, cleared: 0 });
  const { fileId, line } = await db().exchangeRecord.findFirstOrThrow({
    orderBy: { fileId: "asc" },
  });
  const idOf = async (row: Promise<{ id: number | bigint }>) => Number((await row).id);

  return {
    alertId,
    closedAlertId: closed!.id,
    personId,
    caseId,
    sampleId,
    accessReviewId: await idOf(
      db().accessReview.create({
        data: { finishedOn: new Date("2026-01-05"), finishedBy: "admin", lines: [] },
      }),
    ),
    fileId,
    fileWithBadRow: (await db().setAsideRow.findFirstOrThrow()).fileId,
    record: { personId, fileId, line },
    requestId: request.id,
    outgoingId: sent!.fileId,
    determinationId: await decideQuarters(worker, { personId, outcome: "refer" }),
    letterId: await idOf(db().letter.findFirstOrThrow()),
    proofId: await idOf(db().proof.findFirstOrThrow()),
    checkId: await idOf(db().saveCheck.findFirstOrThrow()),
    itemId: await idOf(db().reviewItem.findFirstOrThrow()),
    resultId: await idOf(db().clearedResult.findFirstOrThrow()),
    newHold: () => placeHold(system, { on: "case", number: "1001", reason: "Appeal" }),
    newFeed: () =>
      saveFeed(system, {
        name: `F${made++}`,
        direction: "pickup",
        transport: "folder",
        folder: "in",
        schedule: "15",
      }),
    newMapping: () =>
      saveMapping(system, { source: "new-hire", name: `M${made++}`, format: MAPPING_FORMAT }),
    newRelative: () =>
      saveRelative(worker, {
        personId,
        relation: "parent",
        last_name: `R${made++}`,
        dob: "1920-01-01",
      }),
    newEntry: () => {
      const encrypted = encryptJson({
        type: "benefit",
        from: "2000Q1",
        to: "2000Q1",
        evidence: "",
      });
      return idOf(db().quartersEntry.create({ data: { personId, encrypted } }));
    },
    newIncome: () =>
      idOf(
        db().income.create({
          data: { personId, type: "other", monthlyAmount: 1, start: new Date(0) },
        }),
      ),
    async newBenefit() {
      await db().benefit.deleteMany();
      return idOf(db().benefit.create({ data: { caseId, program: "SNAP", start: new Date(0) } }));
    },
    newException: () =>
      idOf(
        db().unmatchedAnswer.create({
          data: { personId, fileId, reason: "other-ssn", encrypted: encrypt("{}") },
        }),
      ),
  };
}

export type Agency = Awaited<ReturnType<typeof buildAgency>>;
