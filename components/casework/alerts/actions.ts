"use server";

import { afterMove } from "@/components/casework/after-move";
import { assignAlert } from "@/lib/casework/alerts/assign-alert";
import type { BulkResult } from "@/lib/casework/alerts/bulk";
import { bulkClose } from "@/lib/casework/alerts/bulk-close";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { holdAlert } from "@/lib/casework/alerts/hold-alert";
import { recordContact } from "@/lib/casework/alerts/record-contact";
import * as steps from "@/lib/casework/alerts/record-steps";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { returnAlert } from "@/lib/casework/alerts/return-alerts";
import { type SeenList, type Selection, selectAll } from "@/lib/casework/alerts/select-all";
import { afterClosing, takeBackClosing } from "@/lib/casework/alerts/take-back";
import { acceptSsnOnAlert } from "@/lib/casework/identity/accept-ssn-on-alert";
import { decideIdentity } from "@/lib/casework/identity/decide-identity";
import { bulkLetters } from "@/lib/casework/letters/bulk-letters";
import { assignAlerts } from "@/lib/casework/workload/assign-alerts";
import { HOLD } from "@/lib/core/rules/dispositions";
import { alertUrl } from "@/lib/core/values/urls";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction, runForm } from "@/lib/entry/web/run-action";
import { updateOutdatedAlertsIfFree } from "@/lib/files/intake/rechecks";

/** Closes the alert, or holds it when that is what SNAP gets. */
export async function disposeAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const holding = form.get("code.SNAP") === HOLD;
    if (holding) form.delete("code.SNAP");
    const values = formValues(form);
    const alert = await (holding ? holdAlert : closeAlert)(actor, values);
    // A corrected case lets doubted records count.
    if (["identity", "restricted"].includes(alert.kind)) await updateOutdatedAlertsIfFree();
    const moved = await afterMove(actor, alert, values, `Alert ${alert.id} is ${alert.status}.`);
    if (holding) return moved;
    const { note, canTakeBack } = await afterClosing(actor, alert);
    const undo = { action: takeBackAction, values: { alertId: alert.id } };
    const copy = { label: "Copy its case note", text: note };
    return { ...moved, offers: canTakeBack ? { copy, undo } : { copy } };
  });
}

export async function takeBackAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const id = await takeBackClosing(actor, formValues(form));
    return { message: `Alert ${id} is as it was.`, goTo: alertUrl(id) };
  });
}

export async function recordContactAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const values = formValues(form);
    return afterMove(actor, await recordContact(actor, values), values, "The letter is on record.");
  });
}

/** One step of closing the ticked alerts, assigning them or writing their letters. The page is drawn again after the last. */
export async function bulkAction(form: FormData): Promise<ActionResult<BulkResult>> {
  const useCase = form.has("assign") ? assignAlerts : form.has("write") ? bulkLetters : bulkClose;
  return runAction(async (actor) => ({ data: await useCase(actor, formValues(form)) }), {
    readOnly: true,
  });
}

export async function selectAllAction(seen: SeenList): Promise<ActionResult<Selection>> {
  return runAction(async (actor) => ({ data: await selectAll(actor, seen) }), { readOnly: true });
}

export async function recordVerificationAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.recordVerification, form, "Verification recorded.");
}

export async function extendReplyAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.extendReply, form, "The household has more time.");
}

export async function recordReplyAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.recordReply, form, "Reply recorded.");
}

export async function recordSignedReleaseAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.recordSignedRelease, form, "You may now write to the employer or the bank.");
}

export async function saveMedicaidLimitAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.saveMedicaidLimit, form, "Limit saved.");
}

export async function recordThirdPartyAnswerAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.recordThirdPartyAnswer, form, "Answer recorded.");
}

export async function markQuestionableAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.markQuestionable, form, "The match is now a lead.");
}

export async function markConflictAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.markConflict, form, "The lead can be worked now.");
}

export async function referAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.referToInvestigators, form, "Referral recorded.");
}

export async function addNoteAction(form: FormData): Promise<ActionResult> {
  return runForm(steps.addNote, form, "Note added.");
}

export async function returnAlertAction(form: FormData): Promise<ActionResult> {
  return runForm(returnAlert, form, "The alert is back in To do.");
}

export async function assignAlertAction(form: FormData): Promise<ActionResult> {
  return runForm(assignAlert, form, "Assignment saved.");
}

export async function reopenAlertAction(form: FormData): Promise<ActionResult> {
  return runForm(reopenAlert, form, "The alert is open again.");
}

export async function decideIdentityAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const alert = await decideIdentity(actor, formValues(form));
    await updateOutdatedAlertsIfFree();
    const isSame = form.get("verdict") === "same-person";
    const done = isSame ? "The record counts as this person's." : "The record is destroyed.";
    return { message: `${done} Alert ${alert.id} is ${alert.status}.` };
  });
}

export async function acceptSsnOnAlertAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    await acceptSsnOnAlert(actor, formValues(form));
    await updateOutdatedAlertsIfFree();
    return { message: "The SSN is corrected, and the alert is closed." };
  });
}
