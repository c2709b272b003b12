import type { Actor } from "@/lib/access/actor";
import { changePolicy } from "@/lib/admin/policy/change-policy";
import { type StoredAlert, readAlert } from "@/lib/casework/alerts/alert-row";
import { holdAutomatically } from "@/lib/casework/alerts/automatic-hold";
import { addProof } from "@/lib/casework/alerts/proof";
import { extendReply, referToInvestigators } from "@/lib/casework/alerts/record-steps";
import { returnDueAlerts } from "@/lib/casework/alerts/return-alerts";
import { establishClaim, saveWorksheet } from "@/lib/casework/follow-up/claims";
import { recordResponseSent } from "@/lib/casework/follow-up/send-response";
import { draftLetter } from "@/lib/casework/letters/draft-letter";
import { type Day, addDays, addMonths, monthOf } from "@/lib/core/values/day";
import { ADMIN } from "@/lib/entry/training/staff";
import type { Prisma } from "@/lib/generated/prisma/client";
import { onDay } from "@/lib/platform/clock";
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

function claimOverpayment(today: Day): Task {
  return (worker, { id: alertId, closedOn }) =>
    onDay(closedOn!, async () => {
      const months = [-2, -1, 0].map((back) => addMonths(monthOf(closedOn!), back));
      const byMonth = (dollars: string): object =>
        Object.fromEntries(months.map((month) => [month, dollars]));
      const claim = { alertId, program: "SNAP" };
      await saveWorksheet(worker, {
        ...claim,
        discoveredOn: closedOn,
        paid: byMonth("536"),
        correct: byMonth("418"),
      });
      if (addDays(closedOn!, 60) < today) await establishClaim(worker, claim);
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
  const decreased = {
    status: "closed" as const,
    events: { some: { outcomes: { some: { program: "SNAP" as const, code: 4 } } } },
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
  await forEachAlert(actors, { ...alma, ...decreased }, claimOverpayment(today), 2);
  await forEachAlert(
    actors,
    { workerName: { not: "avega" }, ...decreased },
    claimOverpayment(today),
    6,
  );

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
}
