import { type Actor, requirePermission } from "@/lib/access/actor";
import { withKnownCases } from "@/lib/access/known-cases";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import type { StoredAlert } from "./alert-row";
import { type QueueFilter, alertsOnTab, chosenTab } from "./queue-filter";
import { MOST_URGENT_FIRST } from "./queue-order";

/** The open alert after this one in the list that the user came from, wrapping round to the top. */
export async function findNextAlert(
  actor: Actor,
  current: StoredAlert,
  filter: QueueFilter,
): Promise<number | null> {
  requirePermission(actor, "alerts.work");
  const tab = chosenTab(actor, filter);
  // Looking up the actor's case ids first speeds up a team's list. One worker's list needs no help.
  const among = tab.where.workerName ? actor : await withKnownCases(actor);
  const listed = alertsOnTab(among, tab, filter, await loadPolicyAndDate());
  // The alert has just left the list, where its clock was still running.
  const order = tab.id === "done" ? MOST_URGENT_FIRST : tab.order;
  const after = order.after({
    ...current,
    dueOn: toDbDate(current.dueOn),
    closedOn: null,
    completedOn: null,
  });
  for (const position of [after, {}]) {
    const next = await db().alert.findFirst({
      where: { AND: [listed, position], status: "open", id: { not: current.id } },
      orderBy: order.orderBy,
      select: { id: true },
    });
    if (next) return next.id;
  }
  return null;
}
