import type { Actor } from "@/lib/access/actor";
import type { Audit } from "@/lib/access/audit";
import type { AuditAction } from "@/lib/access/audit-actions";
import { encryptText } from "@/lib/access/encryption";
import type { Move } from "@/lib/core/rules/alert-moves";
import { ALERT_DAYS } from "@/lib/core/rules/alert-state";
import { peopleIn } from "@/lib/core/rules/findings";
import type { Prisma } from "@/lib/generated/prisma/client";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { type StoredAlert, readAlert } from "./alert-row";

export interface Decision extends Move {
  note?: string | null;
  outcomes?: Prisma.OutcomeCreateManyEventInput[];
  /** Changes beyond the alert's state, such as its worker. */
  also?: Prisma.AlertUncheckedUpdateInput;
}

export interface MoveContext extends PolicyAndDate {
  tx: Tx;
  audit: Audit;
}

export interface Mover {
  actor: Actor;
  action: AuditAction;
}

function toColumns(changes: Move["changes"]): Prisma.AlertUncheckedUpdateInput {
  const days = ALERT_DAYS.filter((name) => name in changes);
  return {
    ...changes,
    ...Object.fromEntries(days.map((name) => [name, toDbDate(changes[name] ?? null)])),
  };
}

/** Writes one move of a locked alert: its state, its event and its audit entry. */
export async function applyDecision(
  { tx, audit, today }: MoveContext,
  { actor, action }: Mover,
  alert: StoredAlert,
  decision: Decision,
): Promise<StoredAlert> {
  const saved = await tx.alert.update({
    where: { id: alert.id },
    data: { ...toColumns(decision.changes), ...decision.also, version: { increment: 1 } },
  });
  const encryptedNote = encryptText(decision.note ?? null);
  // What is written about tax data is tax data.
  const taxNote = encryptedNote ? { create: { encrypted: encryptedNote } } : undefined;
  const event = await tx.alertEvent.create({
    data: {
      alertId: alert.id,
      type: decision.event,
      on: toDbDate(today),
      actor: actor.username,
      detail: decision.detail ?? {},
      ...(alert.kind === "restricted" ? { taxNote } : { encryptedNote }),
      outcomes: { createMany: { data: decision.outcomes ?? [] } },
    },
  });
  // The API tells the eligibility system of these, but never of what came of tax data.
  const isNews = ["closed", "reopened"].includes(event.type) && !decision.detail?.takenBack;
  if (isNews && alert.kind !== "restricted") {
    await tx.outcomeNotice.create({ data: { eventId: event.id } });
  }
  audit(action, { alertId: alert.id, personIds: peopleIn(alert) });
  return readAlert(saved);
}
