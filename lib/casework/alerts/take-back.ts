// A closing can be taken back for a moment, while nothing has come of it. Both stay on record.

import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import type { EventDetail } from "@/lib/core/rules/alert-events";
import { takeBack } from "@/lib/core/rules/alert-moves";
import { RECORD_CORRECTED, WRONG_PERSON } from "@/lib/core/rules/dispositions";
import { NOT_YET_MAILED } from "@/lib/core/rules/letter-kinds";
import { idInput, parseInput } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type Tx, db } from "@/lib/platform/database";
import { readHistory } from "./alert-history";
import type { StoredAlert } from "./alert-row";
import { applyDecision } from "./apply-decision";
import { caseNote } from "./case-note";
import { lockCovered } from "./letters-of-alert";
import { refuseSecondAlert } from "./reopen-alert";

/** Longer than the offer is on screen, so that a slow connection does not lose it. */
const TAKE_BACK_MS = 60_000;

const ASK_A_SUPERVISOR = "Ask a supervisor to reopen the alert.";

interface OwnClosing {
  eventId: bigint;
  before: NonNullable<EventDetail["before"]>;
  obstacle: string | null;
}

/** Having just closed it is what gives the right, since closing can take an alert out of one's scope. */
async function ownClosing(tx: Tx, actor: Actor, alertId: number): Promise<OwnClosing> {
  requirePermission(actor, "alerts.work");
  const event = await tx.alertEvent.findFirst({
    where: { alertId, type: "closed", actor: actor.username },
    include: { outcomes: true, alert: { select: { version: true } } },
    orderBy: { id: "desc" },
  });
  const before = (event?.detail as EventDetail | undefined)?.before;
  if (!event || !before) throw new NotFound("There is no such alert that you have closed.");

  const withdrawals = await tx.letter.count({
    where: {
      alertIds: { has: alertId },
      kind: "withdrawal",
      OR: [{ status: { in: NOT_YET_MAILED } }, { sentOn: event.on }],
    },
  });
  const changedRecords = event.outcomes.some(
    ({ code }) => code === WRONG_PERSON || code === RECORD_CORRECTED,
  );
  const obstacle =
    (Date.now() - before.at > TAKE_BACK_MS && "It is too late to take that back.") ||
    (event.alert.version !== before.version + 1 && "The alert has changed since you closed it.") ||
    (changedRecords && "That closing has changed records.") ||
    (withdrawals > 0 && "That closing has withdrawn a notice.");
  return { eventId: event.id, before, obstacle: obstacle || null };
}

/** What to offer right after a closing. */
export async function afterClosing(
  actor: Actor,
  alert: StoredAlert,
): Promise<{ note: string; canTakeBack: boolean }> {
  const { obstacle } = await ownClosing(db(), actor, alert.id);
  const note = caseNote(alert.receivedOn, await readHistory(alert.id, false));
  return { note, canTakeBack: obstacle === null };
}

export async function takeBackClosing(actor: Actor, given: unknown): Promise<number> {
  requirePermission(actor, "alerts.work");
  const { alertId } = parseInput(z.object({ alertId: idInput }), given);
  const now = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const [alert] = await lockCovered(tx, [alertId]);
    const { eventId, before, obstacle } = await ownClosing(tx, actor, alertId);
    if (obstacle) throw new Refusal(`${obstacle} ${ASK_A_SUPERVISOR}`);
    await tx.outcomeNotice.deleteMany({ where: { eventId, position: null } });
    if (await tx.outcomeNotice.count({ where: { eventId } }))
      throw new Refusal(`The eligibility system already has that outcome. ${ASK_A_SUPERVISOR}`);
    await refuseSecondAlert(tx, alert!);
    const mover = { actor, action: "alert.taken-back" } as const;
    await applyDecision({ ...now, tx, audit }, mover, alert!, takeBack(alert!, before.state));
  });
  return alertId;
}
