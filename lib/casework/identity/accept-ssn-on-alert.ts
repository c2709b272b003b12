import { type Actor, requirePermission } from "@/lib/access/actor";
import { alertTarget, lockAlert } from "@/lib/casework/alerts/change-alert";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { acceptCorrectedSsn } from "@/lib/casework/people/accept-corrected-ssn";
import { RECORD_CORRECTED } from "@/lib/core/rules/dispositions";
import { idInput, parseInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";

const input = alertTarget.extend({ fileId: idInput, line: idInput });

/** Gives the person the SSN in SSA's answer, and closes the alert that the answer raised. */
export async function acceptSsnOnAlert(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "alerts.work");
  const { fileId, line, ...target } = parseInput(input, given);
  const alert = await db().$transaction((tx) => lockAlert(tx, actor, target));
  if (alert.kind !== "identity" || alert.status === "closed") {
    throw new Refusal("This alert has no SSN to correct.");
  }
  await acceptCorrectedSsn(actor, { personId: alert.personId, fileId, line });
  const code = Object.fromEntries(alert.programs.map((program) => [program, RECORD_CORRECTED]));
  await closeAlert(actor, { alertId: alert.id, code });
}
