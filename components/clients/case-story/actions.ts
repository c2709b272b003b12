"use server";

import { noteCall } from "@/lib/casework/case-story/note-call";
import { Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { formValues } from "@/lib/entry/web/form-values";
import { runAction, runForm } from "@/lib/entry/web/run-action";
import { requestHousehold } from "@/lib/partners/requests/request-household";

export async function noteCallAction(form: FormData): Promise<ActionResult> {
  return runForm(noteCall, form, "The call is noted.");
}

export async function requestHouseholdAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const { asked, existing, refused } = await requestHousehold(actor, formValues(form));
    const sentences = [
      asked > 0 && `${countOf(asked, "request")} will go in the next SVES file.`,
      existing > 0 && `SSA was already asked about ${countOf(existing, "person", "people")}.`,
      ...refused.map(({ name, reason }) => `Not asked about ${name}: ${reason}`),
    ];
    const message = sentences.filter(Boolean).join(" ");
    // A refusal stays on the page, where a confirmation would fade.
    if (refused.length > 0) throw new Refusal(message);
    return { message };
  });
}
