import type { Actor } from "@/lib/access/actor";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { type QueueFilter, alertsOnTab } from "./queue-filter";
import { MOST_URGENT_FIRST } from "./queue-order";
import { type QueueTab, type Urgency, queueTabs } from "./queue-tabs";

export type CountedTab = Pick<QueueTab, "id" | "label" | "countsUpTo"> & { count: number };

function countTab(actor: Actor, tab: QueueTab, now: PolicyAndDate): Promise<number> {
  // In the order of a worker's index, PostgreSQL can stop when it has counted enough.
  const enough = tab.countsUpTo && { take: tab.countsUpTo + 1, orderBy: MOST_URGENT_FIRST.orderBy };
  return db().alert.count({ where: alertsOnTab(actor, tab, {}, now), ...enough });
}

export function countTabs(actor: Actor, now: PolicyAndDate): Promise<CountedTab[]> {
  return Promise.all(
    queueTabs(actor).map(async (tab) => {
      const { id, label, countsUpTo } = tab;
      return { id, label, countsUpTo, count: await countTab(actor, tab, now) };
    }),
  );
}

/** How many of a tab's alerts are overdue, and how many due soon, whichever of them it is showing. */
export async function countUrgent(
  actor: Actor,
  tab: QueueTab,
  filter: QueueFilter,
  now: PolicyAndDate,
): Promise<{ overdue: number; dueSoon: number }> {
  if (tab.where.closedOn !== null) return { overdue: 0, dueSoon: 0 };
  const count = (due: Urgency): Promise<number> =>
    db().alert.count({ where: alertsOnTab(actor, tab, { ...filter, due }, now) });
  const [overdue, dueSoon] = await Promise.all([count("overdue"), count("due-soon")]);
  return { overdue, dueSoon };
}
