import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { type Audit, withAudit } from "@/lib/access/audit";
import type { AuditAction } from "@/lib/access/audit-actions";
import { encryptText } from "@/lib/access/encryption";
import { alertScope } from "@/lib/access/scope";
import { requireTaxAccess } from "@/lib/casework/tax-data/tax-access";
import type { Move } from "@/lib/core/rules/alert-moves";
import { ALERT_DAYS } from "@/lib/core/rules/alert-state";
import { peopleIn } from "@/lib/core/rules/findings";
import { idInput, textInput } from "@/lib/core/values/input";
import { NotFound, Refusal, Stale } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { type StoredAlert, readAlert } from "./alert-row";

/** `version` is the one that was on the user's screen. */
export const alertTarget = z.object({ alertId: idInput, version: idInput.optional() });

export type AlertTarget = z.output<typeof alertTarget>;

export function noteInput(label: string): z.ZodString {
  return textInput(label, 4000);
}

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

/** Moves that can be made without knowing what the alert says. */
const BLIND_MOVES: readonly AuditAction[] = ["alert.assigned", "alert.returned"];

/** An import holds the alerts that it has news for until it ends, which can take minutes. */
async function waitForTurn(tx: Tx, alertId: number): Promise<void> {
  await tx.$executeRaw`SET LOCAL lock_timeout = '5s'`;
  await tx.$executeRaw`SELECT FROM alert WHERE id = ${alertId} FOR NO KEY UPDATE`.catch(
    (error: unknown) => {
      if (!/55P03|lock timeout/.test(String(error))) throw error;
      throw new Refusal(
        "A file is adding news to this alert. Nothing was saved: try again when it is in.",
      );
    },
  );
}

/** Each change writes an event and raises the version, so the last few events are what the user missed. */
async function missedClosing(tx: Tx, alertId: number, missed: number): Promise<boolean> {
  const events = await tx.alertEvent.findMany({
    where: { alertId },
    select: { type: true },
    orderBy: { id: "desc" },
    take: Math.max(missed, 1),
  });
  return events.some(({ type }) => type === "closed");
}

/** Finds an alert that the actor may change, and keeps anyone else from changing it meanwhile. */
export async function lockAlert(tx: Tx, actor: Actor, target: AlertTarget): Promise<StoredAlert> {
  const where = { id: target.alertId, AND: alertScope(actor, "change") };
  if ((await tx.alert.count({ where })) === 0) throw new NotFound("There is no such alert.");
  await waitForTurn(tx, target.alertId);
  const row = await tx.alert.findUniqueOrThrow({ where: { id: target.alertId } });
  if (target.version === undefined || target.version === row.version) return readAlert(row);
  // Drawing a closed alert again would take the form away, and what was typed with it.
  throw row.status === "closed" && (await missedClosing(tx, row.id, row.version - target.version))
    ? new Refusal(
        "Someone else closed this alert while you had it open. Nothing of yours was saved.",
      )
    : new Stale(
        "This alert changed while you had it open, so nothing was saved. Read its history, then try again.",
      );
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
  { actor, action }: { actor: Actor; action: AuditAction },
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
  if (["closed", "reopened"].includes(event.type) && alert.kind !== "restricted") {
    await tx.outcomeNotice.create({ data: { eventId: event.id } });
  }
  audit(action, { alertId: alert.id, personIds: peopleIn(alert) });
  return readAlert(saved);
}

/** Makes one move: the alert, its event and its audit entry change together or not at all. */
export async function changeAlert(
  actor: Actor,
  target: AlertTarget,
  action: AuditAction,
  decide: (alert: StoredAlert, context: MoveContext) => Decision | Promise<Decision>,
): Promise<StoredAlert> {
  const now = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    const context = { ...now, tx, audit };
    const alert = await lockAlert(tx, actor, target);
    if (alert.kind === "restricted" && !BLIND_MOVES.includes(action)) requireTaxAccess(actor);
    return applyDecision(context, { actor, action }, alert, await decide(alert, context));
  });
}
