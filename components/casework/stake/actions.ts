"use server";

import { saveWorkerAmount } from "@/lib/casework/alerts/record-steps";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runForm } from "@/lib/entry/web/run-action";

export async function saveWorkerAmountAction(form: FormData): Promise<ActionResult> {
  return runForm(saveWorkerAmount, form, "The estimate now uses that amount.");
}
