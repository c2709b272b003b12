"use server";

import { removeTeamQueue, saveTeamQueue } from "@/lib/casework/workload/team-queues";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runForm } from "@/lib/entry/web/run-action";

export async function saveTeamQueueAction(form: FormData): Promise<ActionResult> {
  return runForm(saveTeamQueue, form, "Saved. It applies to alerts that are raised from now on.");
}

export async function removeTeamQueueAction(form: FormData): Promise<ActionResult> {
  return runForm(removeTeamQueue, form, "The team queue is removed.");
}
