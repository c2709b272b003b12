import { type Actor, requirePermission } from "@/lib/access/actor";
import { isAlertOwner } from "@/lib/access/alert-owner";
import { placeAlerts } from "@/lib/caseload/follow-people";
import type { EventDetail } from "@/lib/core/rules/alert-events";
import { type Move, reopen } from "@/lib/core/rules/alert-moves";
import { sameMatter } from "@/lib/core/rules/findings";
import type { LetterKind } from "@/lib/core/rules/letter-kinds";
import { undoLetter } from "@/lib/core/rules/letter-moves";
import { parseInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type Tx, db } from "@/lib/platform/database";
import { type StoredAlert, readAlert } from "./alert-row";
import type { MoveContext } from "./apply-decision";
import { alertTarget, changeAlert, noteInput } from "./change-alert";
import { UNFINISHED } from "./queue-tabs";

const input = alertTarget.extend({ note: noteInput("The reason") });

export async function refuseSecondAlert(tx: Tx, alert: StoredAlert): Promise<void> {
  const { personId, caseId, matter } = alert;
  const unfinished = await tx.alert.findMany({
    where: { personId, ...(personId ? {} : { caseId }), matter, ...UNFINISHED },
  });
  const other = unfinished.map(readAlert).find((each) => sameMatter(each.finding, alert.finding));
  if (other) throw new Refusal(`Alert ${other.id} is already open on the same matter.`);
}

/** It may have been closed by someone who has since left. */
async function activeOwner(tx: Tx, { workerName, caseId }: StoredAlert): Promise<string | null> {
  const users = await tx.user.findMany({
    where: {
      OR: [{ username: workerName ?? "" }, { cases: { some: { id: caseId } } }],
    },
  });
  const candidates = users.filter(isAlertOwner);
  return (
    (candidates.find((user) => user.username === workerName) ?? candidates[0])?.username ?? null
  );
}

/** Undoes the letters that came back, or proved never to have gone, while the alert was closed. */
async function withoutLostLetters(
  { tx, today }: MoveContext,
  alert: StoredAlert,
  move: Move,
): Promise<Move> {
  const closing = await tx.alertEvent.findFirst({
    where: { alertId: alert.id, type: "closed" },
    orderBy: { id: "desc" },
  });
  const lost = await tx.alertEvent.findMany({
    where: {
      alertId: alert.id,
      id: { gt: closing?.id },
      type: { in: ["letter-returned", "letter-cancelled"] },
    },
  });
  const changes = lost.reduce((sofar, { type, detail }) => {
    const letter = { id: null, kind: (detail as EventDetail).letterKind as LetterKind };
    const event = type as "letter-returned" | "letter-cancelled";
    return { ...sofar, ...undoLetter({ ...alert, ...sofar }, letter, event, today).changes };
  }, move.changes);
  return { ...move, changes };
}

export async function reopenAlert(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "alerts.supervise");
  const { note, ...target } = parseInput(input, given);
  const { id } = await changeAlert(actor, target, "alert.reopened", async (alert, context) => {
    const { tx } = context;
    const move = await withoutLostLetters(context, alert, reopen(alert, context.today));
    if (alert.expired) {
      throw new Refusal("This alert's records were destroyed at the end of the retention period.");
    }
    await refuseSecondAlert(tx, alert);
    // What was decided on it may be the very mistake, and would hide later records.
    await tx.verdict.deleteMany({ where: { alertId: alert.id } });
    return { ...move, note, also: { workerName: await activeOwner(tx, alert) } };
  });
  // The person may have moved, or the case closed, while the alert was closed.
  const { today } = await loadPolicyAndDate();
  await db().$transaction((tx) => placeAlerts(tx, [id], { today }));
}
