import { type Actor, requirePermission } from "@/lib/access/actor";
import { alertTarget, changeAlert } from "@/lib/casework/alerts/change-alert";
import { sendResponse } from "@/lib/core/rules/alert-moves";
import { parseInput } from "@/lib/core/values/input";

export async function recordResponseSent(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "alerts.work");
  await changeAlert(actor, parseInput(alertTarget, given), "response.sent", (alert, { today }) =>
    sendResponse(alert, today),
  );
}
