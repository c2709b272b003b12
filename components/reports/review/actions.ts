"use server";

import { sampleUrl } from "@/lib/core/values/urls";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction, runForm } from "@/lib/entry/web/run-action";
import { drawSample } from "@/lib/reports/review/draw-sample";
import { judgeItem } from "@/lib/reports/review/judge-item";

export async function drawSampleAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => ({
    goTo: sampleUrl(await drawSample(actor, formValues(form))),
  }));
}

export async function judgeItemAction(form: FormData): Promise<ActionResult> {
  return runForm(judgeItem, form, "Review saved.");
}
