import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import type { AuditAction } from "@/lib/access/audit-actions";
import { alertScope } from "@/lib/access/scope";
import { requireTaxAccess } from "@/lib/casework/tax-data/tax-access";
import { idInput, textInput } from "@/lib/core/values/input";
import { NotFound, Refusal, Stale } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { type StoredAlert, readAlert } from "./alert-row";
import { type Decision, type MoveContext, applyDecision } from "./apply-decision";
import { carryToLetters } from "./letters-of-alert";

/** `version` is the one that was on the user's screen. */
export const alertTarget = z.object({ alertId: idInput, version: idInput.optional() });

export type AlertTarget = z.output<typeof alertTarget>;

export function noteInput(label: string): z.ZodString {
  return textInput(label, 4000);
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
    const decision = await decide(alert, context);
    const moved = await applyDecision(context, { actor, action }, alert, decision);
    await carryToLetters(context, { actor, action }, alert, decision);
    return moved;
  });
}
