"use server";

import { describeProgress } from "@/lib/core/rules/save/steps";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction } from "@/lib/entry/web/run-action";
import { recordSaveStep } from "@/lib/partners/save/record-step";
import { requestSave } from "@/lib/partners/save/request-save";

export async function requestSaveAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const opened = await requestSave(actor, formValues(form));
    const lines = opened.map((each) => [
      `${each.name}: ${describeProgress(each)}.`,
      ...each.reasons,
    ]);
    return { message: lines.flat().join(" ") };
  });
}

export async function recordSaveStepAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const progress = await recordSaveStep(actor, formValues(form));
    return { message: `Recorded. ${describeProgress(progress)}.` };
  });
}
