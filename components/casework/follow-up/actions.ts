"use server";

import { establishClaim, saveWorksheet } from "@/lib/casework/follow-up/claims";
import { recordResponseSent } from "@/lib/casework/follow-up/send-response";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runForm } from "@/lib/entry/web/run-action";

export async function saveWorksheetAction(form: FormData): Promise<ActionResult> {
  return runForm(saveWorksheet, form, "Worksheet saved.");
}

export async function establishClaimAction(form: FormData): Promise<ActionResult> {
  return runForm(establishClaim, form, "The claim is recorded as established.");
}

export async function recordResponseSentAction(form: FormData): Promise<ActionResult> {
  return runForm(recordResponseSent, form, "The response document is recorded as sent.");
}
