"use server";

import { reopenCleared } from "@/lib/casework/cleared/reopen-cleared";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction } from "@/lib/entry/web/run-action";

export async function reopenClearedAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const alertId = await reopenCleared(actor, formValues(form));
    return { message: `Alert ${alertId} is open.` };
  });
}
