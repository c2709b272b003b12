"use server";

import { withdrawFile } from "@/lib/admin/retention/withdraw-file";
import { countOf } from "@/lib/core/values/words";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction } from "@/lib/entry/web/run-action";
import { discardPreviewed, importPreviewed } from "@/lib/files/intake/preview";
import { sendFile } from "@/lib/files/outgoing/send-file";

export async function sendFileAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const sent = await sendFile(actor, form.get("kind"));
    if (!sent) return { message: "Nothing is due." };
    return { message: `Wrote ${countOf(sent.records, "record")}. The file is ready to download.` };
  });
}

export async function importPreviewedAction(form: FormData): Promise<ActionResult> {
  return runAction((actor) => importPreviewed(actor, form.get("fileId")));
}

export async function discardPreviewedAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await discardPreviewed(actor, form.get("fileId"));
    return { message: "The file is discarded.", goTo: "/exchanges" };
  });
}

export async function withdrawFileAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const { removed, marked, changedSince } = await withdrawFile(actor, formValues(form));
    const what = changedSince === undefined ? "Withdrawn" : "Withdrawn and undone";
    return { message: `${what}. Removed ${countOf(removed, "alert")}, and marked ${marked}.` };
  });
}
