// What a move of one alert does to its letters, and to the other alerts that they cover.

import { decryptJson, encryptJson } from "@/lib/access/encryption";
import { isPossible } from "@/lib/core/rules/alert-moves";
import { ADVERSE_CODES, WRONG_PERSON, actionOf } from "@/lib/core/rules/dispositions";
import { type LetterKind, NOT_YET_MAILED, kindsThat } from "@/lib/core/rules/letter-kinds";
import {
  extend,
  hearFromHousehold,
  noticedBy,
  withdrawNotice,
} from "@/lib/core/rules/letter-moves";
import type { Program } from "@/lib/core/rules/programs";
import { type LetterOrder, envelopeOf } from "@/lib/core/rules/stored-letters";
import { distinct } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import type { Letter, Prisma } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import { type StoredAlert, readAlert } from "./alert-row";
import { type Decision, type MoveContext, type Mover, applyDecision } from "./apply-decision";

function lettersOf(tx: Tx, { id }: StoredAlert, where: Prisma.LetterWhereInput): Promise<Letter[]> {
  return tx.letter.findMany({ where: { alertIds: { has: id }, ...where }, orderBy: { id: "asc" } });
}

/** Locks alerts whatever the actor's scope, since a letter binds all that it covers. In the order given. */
export async function lockCovered(tx: Tx, ids: readonly number[]): Promise<StoredAlert[]> {
  await tx.$executeRaw`SELECT FROM alert WHERE id = ANY(${[...ids]}::int[]) ORDER BY id FOR NO KEY UPDATE`;
  const rows = await tx.alert.findMany({ where: { id: { in: [...ids] } } });
  return distinct(ids).flatMap((id) => rows.filter((row) => row.id === id).map(readAlert));
}

function othersOn(tx: Tx, letters: readonly Letter[], alert: StoredAlert): Promise<StoredAlert[]> {
  return lockCovered(
    tx,
    letters.flatMap(({ alertIds }) => alertIds).filter((id) => id !== alert.id),
  );
}

/** The columns of a letter that has no words yet, or no longer. */
export function unwritten(letter: Letter): Prisma.LetterUncheckedUpdateInput {
  const encryptedContent = encryptJson(envelopeOf(decryptJson(letter.encryptedContent)));
  return { status: "drafted", encryptedContent, encryptedPdf: null, printedOn: null };
}

export async function cancelRow(
  { tx, today }: MoveContext,
  letter: Letter,
  because: string,
): Promise<void> {
  const ended = { status: "cancelled", endedOn: toDbDate(today), cancelledBecause: because };
  await tx.letter.update({
    where: { id: letter.id },
    data: { ...unwritten(letter), ...ended, encryptedOrder: null },
  });
}

/** Voids a mailed notice on its unfinished alerts, and drafts the letter that tells the household so. */
export async function withdraw(
  context: MoveContext,
  mover: Mover,
  letter: Letter,
  { alerts, programs }: { alerts: readonly StoredAlert[]; programs: Program[] },
): Promise<void> {
  for (const alert of alerts.filter(({ status }) => status !== "closed")) {
    const own = noticedBy(alert, letter.id).filter((program) => programs.includes(program));
    if (own.length > 0) await applyDecision(context, mover, alert, withdrawNotice(alert, own));
  }
  const content = envelopeOf(decryptJson(letter.encryptedContent));
  const order: LetterOrder = {
    kind: "withdrawal",
    worker: mover.actor.operator ? null : mover.actor.name,
    language: content.language,
    recipient: content.recipient.join("\n"),
    withdraws: { noticeOn: fromDbDate(letter.sentOn), programs },
  };
  const { caseId, alertId, alertIds, language } = letter;
  await context.tx.letter.create({
    data: {
      caseId,
      alertId,
      alertIds,
      language,
      kind: order.kind,
      sentOn: toDbDate(context.today),
      sentBy: mover.actor.username,
      encryptedOrder: encryptJson(order),
      encryptedContent: encryptJson(content),
    },
  });
}

/** An advance notice stands or falls whole. Any other letter goes on for its other alerts. */
async function stopWaiting(context: MoveContext, alert: StoredAlert, event: string): Promise<void> {
  const waiting = { status: { in: NOT_YET_MAILED }, kind: { notIn: kindsThat("informs") } };
  for (const letter of await lettersOf(context.tx, alert, waiting)) {
    const alertIds = letter.alertIds.filter((id) => id !== alert.id);
    if (alertIds.length === 0 || letter.kind === "adverse-notice") {
      await cancelRow(context, letter, `Alert ${alert.id} was ${event}.`);
    } else {
      await context.tx.letter.update({
        where: { id: letter.id },
        data: { ...unwritten(letter), alertIds },
      });
    }
  }
}

const CLOSED_FOR_ANOTHER_REASON = 3;

/** A notice is withdrawn once no alert is left to carry it out, or one of its reasons was a wrong match. */
async function withdrawUnused(
  context: MoveContext,
  mover: Mover,
  alert: StoredAlert,
  { event, outcomes = [] }: Decision,
): Promise<void> {
  const { tx } = context;
  const codeOf = (program: Program): number | undefined =>
    outcomes.find((each) => each.program === program)?.code;
  const isWrong = outcomes.some(({ code }) => code === WRONG_PERSON);
  for (const letter of await lettersOf(tx, alert, { kind: "adverse-notice", status: "mailed" })) {
    const others = await othersOn(tx, [letter], alert);
    const carriedOut = await tx.outcome.findMany({
      where: {
        code: { in: ADVERSE_CODES },
        event: {
          alertId: { in: others.filter(({ status }) => status === "closed").map(({ id }) => id) },
        },
      },
    });
    const isUsed = (program: Program): boolean =>
      carriedOut.some((each) => each.program === program) ||
      others.some(
        (other) => other.status !== "closed" && noticedBy(other, letter.id).includes(program),
      );
    const programs = noticedBy(alert, letter.id).filter(
      (program) =>
        !actionOf(codeOf(program)) &&
        codeOf(program) !== CLOSED_FOR_ANOTHER_REASON &&
        (isWrong || !isUsed(program)),
    );
    if (programs.length === 0) continue;
    await withdraw(context, mover, letter, { alerts: others, programs });
    // The closed alert keeps no withdrawn notice, so that reopening it does not withdraw it again.
    const { notices } = withdrawNotice(alert, programs).changes;
    if (event === "closed") await tx.alert.update({ where: { id: alert.id }, data: { notices } });
  }
}

const OUT = { in: ["mailed", "answered"] };

/** The deadline belongs to the letter. */
async function shareExtension(
  context: MoveContext,
  mover: Mover,
  alert: StoredAlert,
  until: Day,
): Promise<void> {
  const { tx, today } = context;
  const letters = await lettersOf(tx, alert, { kind: { in: kindsThat("requires") }, status: OUT });
  const id = { in: letters.map((letter) => letter.id) };
  await tx.letter.updateMany({ where: { id }, data: { replyDueOn: toDbDate(until) } });
  for (const other of await othersOn(tx, letters, alert)) {
    if (isPossible("extended", other.status) && other.replyDueOn && other.replyDueOn < until) {
      await applyDecision(context, mover, other, extend(other, until, today));
    }
  }
}

async function markAnswered(
  { tx, today }: MoveContext,
  alert: StoredAlert,
  kinds: LetterKind[],
): Promise<Letter[]> {
  const letters = await lettersOf(tx, alert, { kind: { in: kinds }, status: "mailed" });
  await tx.letter.updateMany({
    where: { id: { in: letters.map(({ id }) => id) } },
    data: { status: "answered", endedOn: toDbDate(today) },
  });
  return letters;
}

/** So does the answer. */
async function shareAnswer(context: MoveContext, mover: Mover, alert: StoredAlert): Promise<void> {
  const letters = await markAnswered(context, alert, kindsThat("requires"));
  for (const other of await othersOn(context.tx, letters, alert)) {
    if (isPossible("replied", other.status) && other.replyDueOn && !other.answeredOn) {
      await applyDecision(context, mover, other, hearFromHousehold(other, context.today));
    }
  }
}

/** `alert` is as it was before the move. */
export async function carryToLetters(
  context: MoveContext,
  mover: Mover,
  alert: StoredAlert,
  decision: Decision,
): Promise<void> {
  const { event, changes } = decision;
  if (event === "closed" || event === "held") {
    await stopWaiting(context, alert, event);
    if (Object.keys(alert.notices).length > 0)
      await withdrawUnused(context, mover, alert, decision);
  }
  if (event === "extended") await shareExtension(context, mover, alert, changes.replyDueOn!);
  if (changes.answeredOn) await shareAnswer(context, mover, alert);
  if (event === "proof-added") await markAnswered(context, alert, ["voluntary-request"]);
  if (event === "release-signed") await markAnswered(context, alert, ["release"]);
  if (event === "third-party-answered") await markAnswered(context, alert, kindsThat("inquires"));
}
