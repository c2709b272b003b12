"use server";

import { acceptCorrectedSsn } from "@/lib/casework/people/accept-corrected-ssn";
import type { RecordRef } from "@/lib/core/rules/facts";
import type { ActionResult } from "@/lib/entry/web/action-result";
import { runAction } from "@/lib/entry/web/run-action";
import { updateOutdatedAlertsIfFree } from "@/lib/files/intake/rechecks";

export async function acceptCorrectedSsnAction(ref: RecordRef): Promise<ActionResult> {
  return runAction(async (actor) => {
    await acceptCorrectedSsn(actor, ref);
    await updateOutdatedAlertsIfFree();
    return { message: "SSN corrected." };
  });
}
