import { isDeepStrictEqual } from "node:util";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { encryptJson } from "@/lib/access/encryption";
import { caseScope } from "@/lib/access/scope";
import { openChecksOf } from "@/lib/caseload/save-check-row";
import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import { type MoveContext, applyDecision } from "@/lib/casework/alerts/apply-decision";
import { lockAlert } from "@/lib/casework/alerts/change-alert";
import { cancelRow } from "@/lib/casework/alerts/letters-of-alert";
import { requireTaxAccess } from "@/lib/casework/tax-data/tax-access";
import { begin } from "@/lib/core/rules/alert-moves";
import { earliestEffect } from "@/lib/core/rules/clocks";
import { LETTER_KINDS, NOT_YET_MAILED, needs } from "@/lib/core/rules/letter-kinds";
import { type LetterContent, type LetterOrder, envelopeOf } from "@/lib/core/rules/stored-letters";
import { distinct } from "@/lib/core/values/collections";
import { daysBetween, formatDate } from "@/lib/core/values/day";
import { parseInput, refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { toDbDate } from "@/lib/platform/dates";
import { checkLetter } from "./check-letter";
import { type Draft, addressLines } from "./compose-letter";
import { type LetterInput, letterInput, orderOf } from "./letter-input";
import { leastReplyDay } from "./letter-terms";
import { figuresBehind, writeLetter } from "./write-letter";

/** In order of id, so that two letters about the same alerts cannot wait for each other. */
async function lockAlerts(
  { tx }: MoveContext,
  actor: Actor,
  input: LetterInput,
): Promise<StoredAlert[]> {
  const { kind, alertId, version } = input;
  if (kind === "withdrawal")
    throw new Refusal("A withdrawal is made from the notice that it withdraws.");
  if (kind === "informing" && input.caseId !== undefined) return [];
  if (alertId === undefined) {
    if (kind === "immigration-notice" && input.personId !== undefined) return [];
    throw new Refusal("This kind of letter is sent from an alert.");
  }
  const ids = distinct([alertId, ...(needs(kind, "matches") ? input.also : [])]);
  const alerts = new Map<number, StoredAlert>();
  for (const id of ids.toSorted((a, b) => a - b)) {
    const alert = await lockAlert(tx, actor, {
      alertId: id,
      version: id === alertId ? version : undefined,
    });
    if (alert.kind === "restricted") requireTaxAccess(actor);
    alerts.set(id, alert);
  }
  return ids.map((id) => alerts.get(id)!);
}

/** Checks scope, and gives the letter as it would go today. */
async function writeFromForm(
  context: MoveContext,
  actor: Actor,
  input: LetterInput,
): Promise<Draft> {
  const alerts = await lockAlerts(context, actor, input);
  const order = orderOf(input, actor.operator ? null : actor.name);
  const where = { id: input.caseId, AND: caseScope(actor, "change") };
  const draft = await writeLetter(context, { order, alerts, sentOn: context.today }, where);
  return input.kind === "informing" ? { ...draft, alerts: [] } : draft;
}

const LONGEST_WAIT_DAYS = 365;

function checkChosenDays(draft: Draft): void {
  const { order, sentOn, policy } = draft;
  const least = { replyDueOn: leastReplyDay(draft), effectiveOn: earliestEffect(sentOn, policy) };
  for (const [field, earliest] of Object.entries(least)) {
    const day = order[field as keyof typeof least];
    if (day && day < earliest)
      throw refuseFields({ [field]: `The day cannot be before ${formatDate(earliest)}.` });
    if (day && daysBetween(sentOn, day) > LONGEST_WAIT_DAYS) {
      throw refuseFields({ [field]: "The day is more than a year away." });
    }
  }
}

/** The case's own address is not kept with the order, so that the letter follows a move. */
function orderToKeep({ order, alerts, content, household }: Draft): LetterOrder {
  const isOfCase = isDeepStrictEqual(content.recipient, addressLines(household.recipient));
  return {
    ...order,
    recipient: isOfCase ? undefined : order.recipient,
    figures: figuresBehind(alerts),
  };
}

/** A second notice replaces one that waits, since only one of them can be right. */
async function replaceWaiting(context: MoveContext, { order, alerts }: Draft): Promise<void> {
  if (LETTER_KINDS[order.kind].to !== "household" || order.kind === "release") return;
  const ids = alerts.map(({ id }) => id);
  const waiting = await context.tx.letter.findMany({
    where: { kind: order.kind, status: { in: NOT_YET_MAILED }, alertIds: { hasSome: ids } },
  });
  for (const letter of waiting) {
    if (order.kind === "adverse-notice" || letter.alertIds.every((id) => ids.includes(id))) {
      await cancelRow(context, letter, "A newer letter replaced it.");
    }
  }
}

/** Keeps a letter to be printed. No clock starts until it is mailed. Returns its id. */
export async function draftLetter(actor: Actor, given: unknown): Promise<number> {
  requirePermission(actor, "alerts.work");
  const input = parseInput(letterInput, given);
  const now = await loadPolicyAndDate();

  return withAudit(actor, async (tx, audit) => {
    const context = { ...now, tx, audit };
    const draft = await writeFromForm(context, actor, input);
    const { household, content, alerts, subject } = draft;
    const { kind } = input;
    checkLetter(draft);
    checkChosenDays(draft);
    if (kind === "immigration-notice" && (await openChecksOf(tx, subject!.id)).length === 0) {
      throw new Refusal("No verification of this person's status is under way.");
    }
    await replaceWaiting(context, draft);

    const { id } = await tx.letter.create({
      data: {
        caseId: household.caseId,
        alertId: (alerts.find((alert) => alert.kind === "restricted") ?? alerts[0])?.id,
        alertIds: alerts.map((alert) => alert.id),
        kind,
        language: content.language,
        sentOn: toDbDate(now.today),
        sentBy: actor.username,
        encryptedOrder: encryptJson(orderToKeep(draft)),
        encryptedContent: encryptJson(envelopeOf(content)),
      },
      select: { id: true },
    });
    for (const alert of alerts) {
      const move = { ...begin("letter-drafted", alert), detail: { letterKind: kind }, changes: {} };
      await applyDecision(context, { actor, action: "letter.drafted" }, alert, move);
    }
    if (alerts.length === 0) {
      audit("letter.drafted", {
        caseId: household.caseId,
        personIds: household.members.map((each) => each.id),
      });
    }
    return id;
  });
}

/** The letter as it would go. Nothing is kept but the look. */
export async function previewLetter(actor: Actor, given: unknown): Promise<LetterContent> {
  requirePermission(actor, "alerts.work");
  const input = { ...parseInput(letterInput, given), version: undefined };
  const now = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    const { content, household } = await writeFromForm({ ...now, tx, audit }, actor, input);
    audit("letter.previewed", { caseId: household.caseId, kind: input.kind });
    return content;
  });
}
