import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { assignAlert } from "@/lib/casework/alerts/assign-alert";
import { type BulkResult, STEP_MS, eachAlert, tickedAlerts } from "@/lib/casework/alerts/bulk";
import { blankAsNull, parseInput } from "@/lib/core/values/input";

const input = z.object({ alerts: tickedAlerts, worker: blankAsNull(z.string()) });

export async function assignAlerts(actor: Actor, given: unknown): Promise<BulkResult> {
  requirePermission(actor, "alerts.supervise");
  const { alerts, worker } = parseInput(input, given);
  return eachAlert(alerts, (target) => assignAlert(actor, { ...target, worker }), STEP_MS);
}
