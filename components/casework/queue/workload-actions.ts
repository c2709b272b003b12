"use server";

import { moveCaseload } from "@/lib/casework/workload/move-caseload";
import { spreadAlerts } from "@/lib/casework/workload/spread-alerts";
import { takeNext } from "@/lib/casework/workload/take-next";
import { alertUrl } from "@/lib/core/values/urls";
import { countOf } from "@/lib/core/values/words";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction } from "@/lib/entry/web/run-action";

export async function spreadAlertsAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const { done, skipped } = await spreadAlerts(actor, formValues(form));
    const rest = skipped[0] ? ` Skipped ${skipped.length}: ${skipped[0].reason}` : "";
    return { message: `Spread ${countOf(done, "alert")}.${rest}` };
  });
}

export async function moveCaseloadAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => ({
    message: `Moved ${countOf(await moveCaseload(actor, formValues(form)), "case")}.`,
  }));
}

export async function takeNextAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => ({ goTo: alertUrl(await takeNext(actor, formValues(form))) }));
}
