"use server";

import { afterMove } from "@/components/casework/after-move";
import type { LetterContent } from "@/lib/casework/letters/content";
import { previewLetter, sendLetter } from "@/lib/casework/letters/send-letter";
import { changeWording, restoreWording } from "@/lib/casework/letters/wordings";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction } from "@/lib/entry/web/run-action";

export async function previewLetterAction(form: FormData): Promise<ActionResult<LetterContent>> {
  return runAction(async (actor) => ({ data: await previewLetter(actor, formValues(form)) }), {
    readOnly: true,
  });
}

export async function sendLetterAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const values = formValues(form);
    const { alert } = await sendLetter(actor, values);
    const message = "The letter is ready to print, under Letters.";
    return alert ? afterMove(actor, alert, values, message) : { message };
  });
}

export async function changeWordingAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const restoring = form.has("restore");
    await (restoring ? restoreWording : changeWording)(actor, formValues(form));
    return { message: restoring ? "The built-in wording is back." : "Wording saved." };
  });
}
