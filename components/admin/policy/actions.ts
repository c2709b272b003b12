"use server";

import { changePolicy } from "@/lib/admin/policy/change-policy";
import { type Preview, previewPolicy } from "@/lib/admin/policy/preview-policy";
import { removeStandards, saveStandards } from "@/lib/admin/policy/snap-standards";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction, runForm } from "@/lib/entry/web/run-action";

/** With `apply`, the previewed settings also become the next version of the policy. */
export async function previewPolicyAction(form: FormData): Promise<ActionResult<Preview>> {
  return runAction(async (actor) => {
    const data = await previewPolicy(actor, formValues(form));
    if (!form.has("apply") || data.changes.length === 0) return { data };
    await changePolicy(actor, Object.fromEntries(data.changes.map(({ key, to }) => [key, to])));
    return { data, message: "The new settings are in force." };
  });
}

export async function saveStandardsAction(form: FormData): Promise<ActionResult> {
  return form.has("remove")
    ? runForm(removeStandards, form, "Your figures are removed.")
    : runForm(saveStandards, form, "Standards saved. Estimates follow within minutes.");
}
