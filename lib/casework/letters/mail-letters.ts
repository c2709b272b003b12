import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { openChecksOf, progressOf, writeChanges } from "@/lib/caseload/save-check-row";
import { type MoveContext, applyDecision } from "@/lib/casework/alerts/apply-decision";
import { advance } from "@/lib/core/rules/save/steps";
import { dayInput, idInput, parseInput } from "@/lib/core/values/input";
import { fromDbDate } from "@/lib/platform/dates";
import type { Draft } from "./compose-letter";
import { type Locked, asPrinted, withLetter } from "./waiting-letters";

/** The immigration notice begins the reasonable opportunity period, and never shortens one. */
async function beginOpportunity(context: MoveContext, actor: Actor, draft: Draft): Promise<void> {
  const entry = { type: "noticed", noticeOn: draft.sentOn, receivedOn: null } as const;
  const changes = (await openChecksOf(context.tx, draft.subject!.id)).flatMap((check) => {
    const before = progressOf(check);
    const noticed = advance(before, entry, context);
    const periodEndsOn = [before.periodEndsOn ?? "", draft.replyDueOn].sort().at(-1)!;
    return { checkId: check.id, entry, progress: { ...noticed, periodEndsOn } };
  });
  await writeChanges(context.tx, changes, { today: context.today, actor: actor.username });
}

/** False when the printed letter no longer holds. */
async function mail(actor: Actor, locked: Locked): Promise<boolean> {
  const { letter, context } = locked;
  if (letter.status === "drafted" || letter.status === "cancelled") return false;
  if (letter.status !== "printed") return true;
  const draft = await asPrinted(locked);
  if (!draft) return false;

  await context.tx.letter.update({
    where: { id: letter.id },
    data: { status: "mailed", encryptedOrder: null },
  });
  for (const [index, alert] of draft.alerts.entries()) {
    const move = draft.moves[index]!;
    const detail = { ...move.detail, letterId: letter.id, letterKind: letter.kind };
    await applyDecision(context, { actor, action: "letter.sent" }, alert, { ...move, detail });
  }
  if (draft.order.kind === "immigration-notice") await beginOpportunity(context, actor, draft);
  if (draft.alerts.length === 0) {
    context.audit("letter.sent", {
      caseId: letter.caseId,
      personIds: draft.household.members.map(({ id }) => id),
    });
  }
  return true;
}

const input = z.object({
  letterIds: z.array(idInput, "Choose some letters.").min(1).max(5000),
  /** The date that the user saw on them. */
  sentOn: dayInput("The day"),
});

/**
 * Records that printed letters went out on the date that they bear, which starts their clocks.
 * Returns those that must not go as they are.
 */
export async function markMailed(actor: Actor, given: unknown): Promise<number[]> {
  requirePermission(actor, "alerts.work");
  const { letterIds, sentOn } = parseInput(input, given);
  const stopped: number[] = [];
  for (const id of letterIds) {
    const went = await withLetter(
      actor,
      id,
      async (locked) => fromDbDate(locked.letter.sentOn) === sentOn && mail(actor, locked),
    );
    if (!went) stopped.push(id);
  }
  return stopped;
}
