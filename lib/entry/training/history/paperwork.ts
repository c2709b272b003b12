import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { type StoredAlert, readAlert } from "@/lib/casework/alerts/alert-row";
import { assessAlerts } from "@/lib/casework/alerts/assess-alerts";
import { holdAutomatically } from "@/lib/casework/alerts/automatic-hold";
import { addProof } from "@/lib/casework/alerts/proof";
import { extendReply, referToInvestigators } from "@/lib/casework/alerts/record-steps";
import { returnDueAlerts } from "@/lib/casework/alerts/return-alerts";
import { establishClaim, saveWorksheet } from "@/lib/casework/follow-up/claims";
import { worksheetDrafts } from "@/lib/casework/follow-up/draft-claim";
import { recordResponseSent } from "@/lib/casework/follow-up/send-response";
import { draftLetter } from "@/lib/casework/letters/draft-letter";
import { type Day, addDays } from "@/lib/core/values/day";
import { toDecimal } from "@/lib/core/values/money";
import { ADMIN } from "@/lib/entry/training/staff";
import type { Prisma } from "@/lib/generated/prisma/client";
import { onDay } from "@/lib/platform/clock";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { askEmployer } from "./correspondence";
import type { Actors } from "./set-up-agency";

const DAYS_TO_RESPOND = 9;

type Task = (worker: Actor, alert: StoredAlert) => Promise<unknown>;

async function forEachAlert(
  actors: Actors,
  where: Prisma.AlertWhereInput,
  task: Task,
  take?: number,
): Promise<void> {
  const worked = { kind: { not: "restricted" }, case: { worker: { status: "active" as const } } };
  const rows = await db().alert.findMany({
    where: { AND: [where, worked] },
    include: { case: { select: { workerName: true } } },
    orderBy: { id: "desc" },
    take,
  });
  // A closed alert keeps the name of whoever closed it, and its case may have moved since.
  for (const row of rows) await task(actors(row.case.workerName!), readAlert(row));
}

const attachPayStub: Task = async (worker, { id: alertId }) => {
  const { PDFDocument } = await import("@cantoo/pdf-lib");
  const stub = await PDFDocument.create();
  stub.addPage([612, 200]).drawText("Pay stub (training sample)", { x: 40, y: 140, size: 18 });
  await addProof(worker, { alertId, note: "Two pay stubs." }, Buffer.from(await stub.save()));
};

/** Confirms the SNAP worksheet as Matchdesk drafted it, where that shows anything owed. */
function confirmWorksheet(today: Day): Task {
  return (worker, alert) =>
    onDay(alert.closedOn!, async () => {
      const discoveredOn = alert.closedOn!;
      const draft = (await worksheetDrafts(worker, alert, discoveredOn, await loadPolicyAndDate()))(
        "SNAP",
      );
      const months = draft.months.filter(
        ({ month, paid }) => draft.first && month >= draft.first && paid !== null,
      );
      if (months.length === 0) return;
      const byMonth = (side: "paid" | "correct"): object =>
        Object.fromEntries(months.map((each) => [each.month, toDecimal(each[side]!)]));
      const claim = { alertId: alert.id, program: "SNAP" };
      await saveWorksheet(worker, {
        ...claim,
        discoveredOn,
        paid: byMonth("paid"),
        correct: byMonth("correct"),
      });
      if (addDays(discoveredOn, 45) < today) await establishClaim(worker, claim);
    });
}

/** The rarer steps, which no story takes, and the paperwork that follows a closing. */
export async function finishPaperwork(actors: Actors, today: Day): Promise<void> {
  const job = { kind: "new-job", completedOn: null };
  const overdue = {
    ...job,
    status: "open" as const,
    dueOn: { lt: toDbDate(today) },
    workerName: { not: "avega" },
  };
  const changed = {
    status: "closed" as const,
    events: { some: { outcomes: { some: { program: "SNAP" as const, code: { in: [2, 4, 5] } } } } },
  };
  const alma = { workerName: "avega" };

  await forEachAlert(
    actors,
    overdue,
    (worker, alert) => onDay(addDays(alert.dueOn, -4), () => askEmployer(worker, alert.id)),
    2,
  );
  await returnDueAlerts();
  await forEachAlert(
    actors,
    { ...alma, ...job, status: "waiting", replyDueOn: { not: null } },
    async (worker, alert) => {
      const until = addDays(alert.replyDueOn!, 7);
      await extendReply(worker, {
        alertId: alert.id,
        until,
        note: "The first pay stub comes next week.",
      });
      await askEmployer(worker, alert.id);
    },
    1,
  );
  await forEachAlert(
    actors,
    { ...alma, kind: "other-state", status: "open" },
    (worker, { id: alertId }) => draftLetter(worker, { kind: "request", alertId }),
    1,
  );
  await forEachAlert(actors, { ...job, verifiedOn: { not: null } }, attachPayStub, 3);
  await forEachAlert(
    actors,
    { kind: "other-state", status: "open" },
    (worker, { id }) =>
      referToInvestigators(worker, {
        alertId: id,
        note: "Benefits were spent out of state for months.",
      }),
    1,
  );
  await forEachAlert(actors, changed, confirmWorksheet(today));

  const settled = {
    closedOn: { lt: toDbDate(addDays(today, -2 * DAYS_TO_RESPOND)) },
    responseSentOn: null,
  };
  await forEachAlert(
    actors,
    { ...settled, responseDueOn: { not: null } },
    (worker, { id, closedOn }) =>
      onDay(addDays(closedOn!, DAYS_TO_RESPOND), () => recordResponseSent(worker, { alertId: id })),
  );
  await changePolicy(actors(ADMIN), { automaticHold: "on" });
  await holdAutomatically();
  await assessAlerts();
}
