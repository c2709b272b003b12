// A letter that waits is written afresh whenever it is used, and is cancelled when it may no longer go.

import { type Actor, operator } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { decryptJson } from "@/lib/access/encryption";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import { type MoveContext, applyDecision } from "@/lib/casework/alerts/apply-decision";
import { cancelRow, lockCovered, unwritten } from "@/lib/casework/alerts/letters-of-alert";
import { type Move, begin } from "@/lib/core/rules/alert-moves";
import { NOT_YET_MAILED } from "@/lib/core/rules/letter-kinds";
import type { LetterOrder } from "@/lib/core/rules/stored-letters";
import type { Day } from "@/lib/core/values/day";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import type { Letter } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { checkLetter } from "./check-letter";
import type { Draft } from "./compose-letter";
import { letterScope } from "./letter-scope";
import { figuresBehind, writeLetter } from "./write-letter";

export interface Locked {
  letter: Letter;
  alerts: StoredAlert[];
  context: MoveContext;
}

/** Works on one letter that the actor may change. Its alerts are locked first, as in a move of theirs. */
export async function withLetter<T>(
  actor: Actor,
  id: number,
  work: (locked: Locked) => Promise<T>,
): Promise<T> {
  const now = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    const scope = actor.operator ? {} : letterScope(actor, "change");
    const found = await tx.letter.findFirst({
      where: { id, AND: scope },
      select: { alertIds: true },
    });
    if (!found) throw new NotFound("There is no such letter.");
    const locked = await lockCovered(tx, found.alertIds);
    await tx.$executeRaw`SELECT FROM letter WHERE id = ${id} FOR NO KEY UPDATE`;
    const letter = await tx.letter.findUniqueOrThrow({ where: { id } });
    const alerts = locked.filter((alert) => letter.alertIds.includes(alert.id));
    return work({ letter, alerts, context: { ...now, tx, audit } });
  });
}

export function isWaiting({ status }: { status: string }): boolean {
  return NOT_YET_MAILED.some((each) => each === status);
}

export async function cancelWaiting(
  { letter, alerts, context }: Locked,
  actor: Actor,
  because: string,
): Promise<void> {
  await cancelRow(context, letter, because);
  context.audit("letter.cancelled", { letterIds: [letter.id], caseId: letter.caseId });
  for (const alert of alerts.filter(({ status }) => status !== "closed")) {
    const move = {
      ...begin("letter-cancelled", alert),
      detail: { letterKind: letter.kind },
      changes: {},
    };
    await applyDecision(context, { actor, action: "letter.cancelled" }, alert, move);
  }
}

export const CLERK = operator("system", "letters");

/** The letter as it would go on `sentOn`. Null when its reason has gone, and it is now cancelled. */
export async function rewrite(
  locked: Locked,
  sentOn: Day,
): Promise<(Draft & { moves: Move[] }) | null> {
  const { letter, context } = locked;
  const order = decryptJson<LetterOrder>(letter.encryptedOrder!);
  const alerts = order.withdraws ? [] : locked.alerts;
  try {
    if (order.kind === "adverse-notice" && order.figures !== figuresBehind(alerts)) {
      throw new Refusal("The match's figures changed after the notice was written.");
    }
    const draft = await writeLetter(context, { order, alerts, sentOn }, { id: letter.caseId });
    return { ...draft, moves: checkLetter(draft, letter.id) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const because =
      error instanceof NotFound ? "The person is no longer on this case." : error.message;
    await cancelWaiting(locked, CLERK, because);
    return null;
  }
}

/** The same for a printed letter, which must be printed again if the paper is out of date. */
export async function asPrinted(locked: Locked): ReturnType<typeof rewrite> {
  const { letter, context } = locked;
  const draft = await rewrite(locked, fromDbDate(letter.sentOn));
  if (!draft || draft.gist === draft.order.gist) return draft;
  await context.tx.letter.update({ where: { id: letter.id }, data: unwritten(letter) });
  return null;
}

/** Looks at the letters that wait and whose alerts have changed. */
export async function reviewWaitingLetters(): Promise<void> {
  const where = { status: { in: NOT_YET_MAILED }, toReview: true };
  for (const { id } of await db().letter.findMany({ where, select: { id: true } })) {
    await withLetter(CLERK, id, async (locked) => {
      await locked.context.tx.letter.update({ where: { id }, data: { toReview: false } });
      if (locked.letter.status === "printed") await asPrinted(locked);
      if (locked.letter.status === "drafted") await rewrite(locked, locked.context.today);
    });
  }
}
