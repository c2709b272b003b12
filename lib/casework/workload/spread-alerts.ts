import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { alertScope } from "@/lib/access/scope";
import { assignAlert } from "@/lib/casework/alerts/assign-alert";
import { type BulkResult, eachAlert } from "@/lib/casework/alerts/bulk";
import { MOST_URGENT_FIRST } from "@/lib/casework/alerts/queue-order";
import { UNFINISHED } from "@/lib/casework/alerts/queue-tabs";
import { distinct, groupBy } from "@/lib/core/values/collections";
import { blankAsNull, parseInput, refuseFields, textInput } from "@/lib/core/values/input";
import { db } from "@/lib/platform/database";

const input = z.object({
  /** Blank for the unassigned alerts. */
  from: blankAsNull(textInput("The worker", 64)),
  to: z.array(textInput("A worker", 64), "Choose who takes them."),
});

/** Deals households out, most urgent first, each to whoever has been dealt the fewest alerts. */
function deal<T>(
  households: readonly T[][],
  workers: readonly string[],
): (T & { worker: string })[] {
  const dealt = workers.map((worker) => ({ worker, count: 0 }));
  return households.flatMap((alerts) => {
    const least = dealt.reduce((a, b) => (b.count < a.count ? b : a));
    least.count += alerts.length;
    return alerts.map((alert) => ({ ...alert, worker: least.worker }));
  });
}

/** The cases stay where they are, so new alerts still go to the absent worker. */
export async function spreadAlerts(actor: Actor, given: unknown): Promise<BulkResult> {
  requirePermission(actor, "alerts.supervise");
  const { from, to } = parseInput(input, given);
  const workers = distinct(to).filter((worker) => worker !== from);
  if (workers.length === 0) throw refuseFields({ "to[]": "Choose at least one other worker." });
  const alerts = await db().alert.findMany({
    where: { ...UNFINISHED, workerName: from, AND: alertScope(actor, "change") },
    orderBy: MOST_URGENT_FIRST.orderBy,
    select: { id: true, caseId: true },
  });
  const households = groupBy(
    alerts.map(({ id, caseId }) => ({ alertId: id, caseId })),
    ({ caseId }) => caseId,
  );
  return eachAlert(deal([...households.values()], workers), (each) => assignAlert(actor, each));
}
