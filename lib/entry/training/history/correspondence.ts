// The letters of the fictional agency's staff, each taken through the use cases that the screens call.

import type { Actor } from "@/lib/access/actor";
import { readRecords } from "@/lib/caseload/stored-records/read-records";
import {
  markConflict,
  recordReply,
  recordSignedRelease,
  recordVerification,
  saveMedicaidLimit,
} from "@/lib/casework/alerts/record-steps";
import { draftLetter } from "@/lib/casework/letters/draft-letter";
import { letterChoices } from "@/lib/casework/letters/letter-choices";
import type { Covered } from "@/lib/casework/letters/letter-terms";
import { markMailed } from "@/lib/casework/letters/mail-letters";
import { dateLetter } from "@/lib/casework/letters/print-letters";
import type { ProgramOutcome } from "@/lib/core/rules/closing";
import { NO_COOPERATION, NO_EFFECT, actionOf } from "@/lib/core/rules/dispositions";
import { lettersAllowed } from "@/lib/core/rules/fitting-letters";
import { LETTER_KINDS } from "@/lib/core/rules/letter-kinds";
import { actionObstacle } from "@/lib/core/rules/obstacles";
import { toDecimal } from "@/lib/core/values/money";
import type { Decided } from "./decide";
import { look } from "./look";

const MEDICAID_LIMIT = 180_000;

/** A story that acts on a lead which would wait has found that it conflicts with the certification. */
async function takeUp(worker: Actor, alertId: number): Promise<Covered> {
  const alert = await look(alertId);
  if (!alert.circumstances.hold) return alert;
  await markConflict(worker, {
    alertId,
    note: "At certification the household reported no such income.",
  });
  return look(alertId);
}

/** No PDF is made until someone opens the letter. */
async function post(worker: Actor, { circumstances }: Covered, letter: object): Promise<void> {
  const id = await draftLetter(worker, letter);
  await dateLetter(worker, id);
  await markMailed(worker, { letterIds: [id], sentOn: circumstances.today });
}

export async function askHousehold(worker: Actor, alertId: number): Promise<void> {
  const alert = await takeUp(worker, alertId);
  const kind = lettersAllowed(alert, alert.circumstances).find(
    (each) => LETTER_KINDS[each].to === "household" && each !== "adverse-notice",
  );
  if (kind) await post(worker, alert, { kind, alertId });
}

export async function verifyByReply(worker: Actor, alertId: number, note: string): Promise<void> {
  if ((await look(alertId)).replyDueOn)
    await recordReply(worker, { alertId, note: "Came to the office." });
  await recordVerification(worker, { alertId, note });
}

export async function askEmployer(worker: Actor, alertId: number): Promise<void> {
  const alert = await takeUp(worker, alertId);
  const records = await readRecords({ alerts: { some: { alertId } } });
  const party = (await letterChoices(worker, alert, records, alert.circumstances))?.thirdParties[0];
  if (!party?.recipient.includes("\n")) return;
  await recordSignedRelease(worker, { alertId, signedOn: alert.circumstances.today });
  await post(worker, alert, { alertId, ...party });
}

/** Mails the notice that the outcomes need. One that the law does not allow becomes no change. */
export async function giveNotice(
  worker: Actor,
  alertId: number,
  wanted: readonly Decided[],
): Promise<ProgramOutcome[]> {
  if (!wanted.some(({ code }) => actionOf(code))) return [...wanted];
  const { programs, circumstances } = await takeUp(worker, alertId);
  const income = programs.includes("MEDICAID") && circumstances.medicaid?.income;
  if (income && circumstances.medicaid?.limit === null) {
    await saveMedicaidLimit(worker, {
      alertId,
      limit: toDecimal(Math.max(income.budgeted, MEDICAID_LIMIT)),
    });
  }
  const alert = await look(alertId);
  const outcomes = wanted.map((outcome) => {
    const { program, code } = outcome;
    const action = actionOf(code);
    const forSilence = code === NO_COOPERATION;
    const isBarred =
      action &&
      (!alert.programs.includes(program) ||
        actionObstacle(alert, { program, action, forSilence }, alert.circumstances));
    return isBarred ? { ...outcome, code: NO_EFFECT, monthlyAmount: null } : outcome;
  });
  const adverse = outcomes.filter(({ code }) => actionOf(code));
  if (adverse.length === 0) return outcomes;

  const each = (value: (outcome: Decided) => unknown): object =>
    Object.fromEntries(adverse.map((outcome) => [outcome.program, value(outcome)]));
  const choices = await letterChoices(worker, alert, [], alert.circumstances);
  await post(worker, alert, {
    kind: "adverse-notice",
    alertId,
    change: each(({ code }) => actionOf(code)),
    oldAmount: each((outcome) => toDecimal(outcome.paid)),
    newAmount: each((outcome) => toDecimal(outcome.paid - (outcome.monthlyAmount ?? 0))),
    persons: choices?.nameable.map(({ id }) => id),
  });
  return outcomes;
}
