// The ways in which a letter comes to count for nothing.

import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { type Mover, applyDecision } from "@/lib/casework/alerts/apply-decision";
import { cancelRow, withdraw } from "@/lib/casework/alerts/letters-of-alert";
import { ADVERSE_CODES } from "@/lib/core/rules/dispositions";
import type { LetterKind } from "@/lib/core/rules/letter-kinds";
import { noticedBy, undoLetter } from "@/lib/core/rules/letter-moves";
import { distinct } from "@/lib/core/values/collections";
import { idInput, parseInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { toDbDate } from "@/lib/platform/dates";
import { type Locked, cancelWaiting, isWaiting, withLetter } from "./waiting-letters";

const target = z.object({ letterId: idInput });

function onLetter<T>(
  actor: Actor,
  given: unknown,
  work: (locked: Locked) => Promise<T>,
): Promise<T> {
  requirePermission(actor, "alerts.work");
  return withLetter(actor, parseInput(target, given).letterId, work);
}

/** Returns the alerts that were closed on it already. */
async function stopClocks(
  { letter, alerts, context }: Locked,
  mover: Mover,
  event: "letter-returned" | "letter-cancelled",
): Promise<number[]> {
  const undone = { id: letter.id, kind: letter.kind as LetterKind };
  context.audit(mover.action, { letterIds: [letter.id], caseId: letter.caseId });
  for (const alert of alerts) {
    // A closed alert is not edited. Its history tells of the letter, and reopening it stops the clocks.
    const told = { event, detail: { letterKind: letter.kind }, changes: {} };
    const move = alert.status === "closed" ? told : undoLetter(alert, undone, event, context.today);
    await applyDecision(context, mover, alert, move);
  }
  const adverse = { outcomes: { some: { code: { in: ADVERSE_CODES } } } };
  const closed = await context.tx.alert.findMany({
    where: { id: { in: letter.alertIds }, status: "closed", events: { some: adverse } },
    select: { id: true },
  });
  return closed.map(({ id }) => id);
}

/** Version 0.1 counted a letter as mailed when it was written, so one that was never printed can be cancelled too. */
export async function cancelLetter(actor: Actor, given: unknown): Promise<number[]> {
  return onLetter(actor, given, async (locked) => {
    const { letter, context } = locked;
    const because = `Cancelled by ${actor.name}.`;
    if (isWaiting(letter)) {
      await cancelWaiting(locked, actor, because);
      return [];
    }
    if (letter.status !== "mailed" || letter.printedOn) {
      throw new Refusal("Only a letter that has not been mailed can be cancelled.");
    }
    await cancelRow(context, letter, because);
    return stopClocks(locked, { actor, action: "letter.cancelled" }, "letter-cancelled");
  });
}

/** Returns the alerts that were closed against the household on it, which a supervisor should look at. */
export async function recordReturnedMail(actor: Actor, given: unknown): Promise<number[]> {
  return onLetter(actor, given, async (locked) => {
    const { letter, context } = locked;
    if (letter.status !== "mailed")
      throw new Refusal("Only a mailed letter that has no answer can come back.");
    await context.tx.letter.update({
      where: { id: letter.id },
      data: { status: "returned", endedOn: toDbDate(context.today) },
    });
    return stopClocks(locked, { actor, action: "letter.returned" }, "letter-returned");
  });
}

/** For a mailed advance notice that has proved wrong. */
export async function withdrawLetter(actor: Actor, given: unknown): Promise<void> {
  await onLetter(actor, given, async ({ letter, alerts, context }) => {
    const unfinished = alerts.filter(({ status }) => status !== "closed");
    const programs = distinct(unfinished.flatMap((alert) => noticedBy(alert, letter.id)));
    if (programs.length === 0) {
      throw new Refusal("Only a notice that stands on an unfinished alert can be withdrawn.");
    }
    await withdraw(context, { actor, action: "letter.withdrawn" }, letter, { alerts, programs });
  });
}
