"use server";

import { draftLetter, previewLetter } from "@/lib/casework/letters/draft-letter";
import { markMailed } from "@/lib/casework/letters/mail-letters";
import { dateLetter } from "@/lib/casework/letters/print-letters";
import {
  cancelLetter,
  recordReturnedMail,
  withdrawLetter,
} from "@/lib/casework/letters/undo-letter";
import { changeWording, restoreWording } from "@/lib/casework/letters/wordings";
import type { LetterContent } from "@/lib/core/rules/stored-letters";
import { countOf, listInWords } from "@/lib/core/values/words";
import type { ActionResult, Offers } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction, runForm } from "@/lib/entry/web/run-action";

export async function previewLetterAction(form: FormData): Promise<ActionResult<LetterContent>> {
  return runAction(async (actor) => ({ data: await previewLetter(actor, formValues(form)) }), {
    readOnly: true,
  });
}

function toCancel(letterId: number): Offers {
  return { undo: { action: cancelLetterAction, values: { letterId } } };
}

export async function draftLetterAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => ({
    message: "The letter is ready to print. No clock runs until it is mailed.",
    offers: toCancel(await draftLetter(actor, formValues(form))),
  }));
}

export async function printNoticeAction(form: FormData): Promise<ActionResult<number>> {
  return runAction(async (actor) => {
    const letterId = await draftLetter(actor, formValues(form));
    await dateLetter(actor, letterId);
    return { message: "The notice is ready to mail.", offers: toCancel(letterId), data: letterId };
  });
}

export async function markMailedAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const letterIds = String(form.get("letterIds")).split(",");
    const stopped = await markMailed(actor, { letterIds, sentOn: form.get("sentOn") });
    const mailed = `${countOf(letterIds.length - stopped.length, "letter")} recorded as mailed.`;
    const warning = `Do not mail ${countOf(stopped.length, "letter")}: the case changed after printing. See which are cancelled or to print again.`;
    return { message: stopped.length > 0 ? `${mailed} ${warning}` : mailed };
  });
}

function toReopen(alertIds: readonly number[]): string {
  return alertIds.length > 0
    ? ` Benefits were cut on it: ask a supervisor to reopen alert ${listInWords(alertIds.map(String))}.`
    : "";
}

export async function cancelLetterAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => ({
    message: `The letter is cancelled.${toReopen(await cancelLetter(actor, formValues(form)))}`,
  }));
}

export async function recordReturnedMailAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => ({
    message: `The letter counts as never received.${toReopen(await recordReturnedMail(actor, formValues(form)))}`,
  }));
}

export async function withdrawLetterAction(form: FormData): Promise<ActionResult> {
  return runForm(
    withdrawLetter,
    form,
    "The notice is withdrawn. Print and mail the letter that says so.",
  );
}

export async function changeWordingAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const restoring = form.has("restore");
    await (restoring ? restoreWording : changeWording)(actor, formValues(form));
    return { message: restoring ? "The built-in wording is back." : "Wording saved." };
  });
}
