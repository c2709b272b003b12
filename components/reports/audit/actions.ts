"use server";

import { decideAccess } from "@/lib/admin/access-review/decide-access";
import { finishReview } from "@/lib/admin/access-review/finish-review";
import { type LogCheck, verifyLog } from "@/lib/admin/audit-chain/verify-log";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runAction, runForm } from "@/lib/entry/web/run-action";
import { type FoundPeople, findPeople } from "@/lib/reports/audit/people";

export async function findPeopleAction(form: FormData): Promise<ActionResult<FoundPeople>> {
  return runAction(async (actor) => ({ data: await findPeople(actor, form.get("text")) }), {
    readOnly: true,
  });
}

export async function verifyLogAction(form: FormData): Promise<ActionResult<LogCheck>> {
  return runAction(async (actor) => ({
    data: await verifyLog(actor, String(form.get("head") ?? "")),
  }));
}

export async function decideAccessAction(form: FormData): Promise<ActionResult> {
  return runForm(decideAccess, form, "Recorded.");
}

export async function finishAccessReviewAction(): Promise<ActionResult> {
  return runAction(async (actor) => ({
    message: "The review is on record.",
    goTo: `/audit/access-reviews/${await finishReview(actor)}`,
  }));
}
