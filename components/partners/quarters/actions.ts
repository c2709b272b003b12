"use server";

import { quartersUrl } from "@/lib/core/values/urls";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction, runForm } from "@/lib/entry/web/run-action";
import { addQuartersEntry, removeQuartersEntry } from "@/lib/partners/quarters/change-entries";
import { removeRelative, saveRelative } from "@/lib/partners/quarters/change-relative";
import { decideQuarters, followUpReferral } from "@/lib/partners/quarters/decide";

export async function saveRelativeAction(form: FormData): Promise<ActionResult> {
  return runForm(saveRelative, form, "The relative is on the worksheet.");
}

export async function removeRelativeAction(form: FormData): Promise<ActionResult> {
  return runForm(removeRelative, form, "The relative is removed.");
}

export async function addQuartersEntryAction(form: FormData): Promise<ActionResult> {
  return runForm(addQuartersEntry, form, "Added to the worksheet.");
}

export async function removeQuartersEntryAction(form: FormData): Promise<ActionResult> {
  return runForm(removeQuartersEntry, form, "Removed from the worksheet.");
}

export async function decideQuartersAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const id = await decideQuarters(actor, formValues(form));
    return { message: "Determination saved.", goTo: quartersUrl(Number(form.get("personId")), id) };
  });
}

export async function followUpReferralAction(form: FormData): Promise<ActionResult> {
  return runForm(followUpReferral, form, "The follow-up is recorded.");
}
