"use server";

import type { Actor } from "@/lib/access/actor";
import { establishClaim, saveWorksheet } from "@/lib/casework/follow-up/claims";
import { recordResponseSent } from "@/lib/casework/follow-up/send-response";
import { isStillVisible } from "@/lib/casework/follow-up/view-follow-up";
import { withQuery } from "@/lib/core/values/urls";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction } from "@/lib/entry/web/run-action";

/** Whoever finishes a follow-up on someone else's case loses sight of it, and goes back to their list. */
function runStep(
  useCase: (actor: Actor, input: unknown) => Promise<void>,
  form: FormData,
  message: string,
): Promise<ActionResult> {
  return runAction(async (actor) => {
    await useCase(actor, formValues(form));
    if (await isStillVisible(actor, form.get("alertId"))) return { message };
    return { message, goTo: withQuery("/queue", { tab: "follow-up" }) };
  });
}

export async function saveWorksheetAction(form: FormData): Promise<ActionResult> {
  return runStep(saveWorksheet, form, "Worksheet saved.");
}

export async function establishClaimAction(form: FormData): Promise<ActionResult> {
  return runStep(establishClaim, form, "It is recorded as done.");
}

export async function recordResponseSentAction(form: FormData): Promise<ActionResult> {
  return runStep(recordResponseSent, form, "The response document is recorded as sent.");
}
