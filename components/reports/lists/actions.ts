"use server";

import { countOf } from "@/lib/core/values/words";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runAction } from "@/lib/entry/web/run-action";
import { queueCorrections } from "@/lib/partners/bendata/queue-corrections";

export async function queueCorrectionsAction(form: FormData): Promise<ActionResult> {
  return runAction(async (actor) => {
    const count = await queueCorrections(actor, Object.fromEntries(form));
    return { message: `Queued ${countOf(count, "record")} for the next BENDATA file.` };
  });
}
