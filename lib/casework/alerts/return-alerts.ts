import { type Actor, operator, requirePermission } from "@/lib/access/actor";
import { bringBack } from "@/lib/core/rules/alert-moves";
import { parseInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { alertTarget, changeAlert } from "./change-alert";

/** Brings a waiting or held alert back to To do. */
export async function returnAlert(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "alerts.work");
  await changeAlert(actor, parseInput(alertTarget, given), "alert.returned", bringBack);
}

/** Brings back every alert whose reply date or next report has come. */
export async function returnDueAlerts(): Promise<void> {
  const { today } = await loadPolicyAndDate();
  const due = await db().alert.findMany({
    where: { returnsOn: { lte: toDbDate(today) } },
    select: { id: true, version: true },
  });
  for (const { id, version } of due) {
    await returnAlert(operator("system", "clock"), { alertId: id, version }).catch((error) => {
      // Someone got to the alert first.
      if (!(error instanceof Refusal)) throw error;
    });
  }
}
