"use server";

import { type MergePreview, mergeByHand, previewMerge } from "@/lib/caseload/merge/merge-by-hand";
import { acceptCorrectedSsn } from "@/lib/casework/people/accept-corrected-ssn";
import type { RecordRef } from "@/lib/core/rules/facts";
import { personUrl } from "@/lib/core/values/urls";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction } from "@/lib/entry/web/run-action";
import { updateOutdatedAlertsIfFree } from "@/lib/files/intake/rechecks";

export async function acceptCorrectedSsnAction(ref: RecordRef): Promise<ActionResult> {
  return runAction(async (actor) => {
    await acceptCorrectedSsn(actor, ref);
    await updateOutdatedAlertsIfFree();
    return { message: "SSN corrected." };
  });
}

export async function previewMergeAction(form: FormData): Promise<ActionResult<MergePreview>> {
  return runAction(async (actor) => ({ data: await previewMerge(actor, formValues(form)) }), {
    readOnly: true,
  });
}

export async function mergePeopleAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await mergeByHand(actor, formValues(form));
    await updateOutdatedAlertsIfFree();
    return {
      message: "The two ids are now one person.",
      goTo: personUrl(Number(form.get("keptId"))),
    };
  });
}
