import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { takeableBy } from "@/lib/access/scope";
import { readAlert } from "@/lib/casework/alerts/alert-row";
import { applyDecision } from "@/lib/casework/alerts/apply-decision";
import { MOST_URGENT_FIRST } from "@/lib/casework/alerts/queue-order";
import { assign } from "@/lib/core/rules/alert-moves";
import { blankAsNull, idInput, parseInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";

/** Gives the worker the most urgent unassigned alert of their office, from one team queue or from none. Returns its id. */
export async function takeNext(actor: Actor, given: unknown = {}): Promise<number> {
  requirePermission(actor, "alerts.take");
  const { teamQueueId } = parseInput(z.object({ teamQueueId: blankAsNull(idInput) }), given);
  const now = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    for (;;) {
      const row = await tx.alert.findFirst({
        where: { ...takeableBy(actor), teamQueueId },
        orderBy: MOST_URGENT_FIRST.orderBy,
      });
      if (!row) throw new Refusal("No unassigned alert is waiting in your office.");
      // Of two people who found the same alert, this matches for only one. The other looks again.
      const { count } = await tx.alert.updateMany({
        where: { id: row.id, workerName: null, status: "open" },
        data: { workerName: actor.username, assignedByHand: true },
      });
      if (count === 0) continue;
      const alert = readAlert(row);
      await applyDecision(
        { ...now, tx, audit },
        { actor, action: "alert.assigned" },
        alert,
        assign(alert, actor.username),
      );
      return row.id;
    }
  });
}
