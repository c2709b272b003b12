import type { Actor } from "@/lib/access/actor";
import { addDays } from "@/lib/core/values/day";
import type { Present } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import { type QueueFilter, alertsOnTab } from "./queue-filter";
import { MOST_URGENT_FIRST } from "./queue-order";
import { type QueueTab, queueTabs } from "./queue-tabs";

export type CountedTab = Pick<QueueTab, "id" | "label" | "countsUpTo"> & { count: number };

function countTab(actor: Actor, tab: QueueTab, now: Present): Promise<number> {
  // In the order of a worker's index, PostgreSQL can stop when it has counted enough.
  const enough = tab.countsUpTo && { take: tab.countsUpTo + 1, orderBy: MOST_URGENT_FIRST.orderBy };
  return db().alert.count({ where: alertsOnTab(actor, tab, {}, now), ...enough });
}

export function countTabs(actor: Actor, now: Present): Promise<CountedTab[]> {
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
  now: Present,
): Promise<{ overdue: number; dueSoon: number }> {
  const counts = { overdue: 0, dueSoon: 0 };
  if (tab.where.closedOn !== null) return counts;
  const days = await db().alert.groupBy({
    by: "dueOn",
    where: {
      AND: alertsOnTab(actor, tab, { ...filter, due: undefined }, now),
      completedOn: null,
      dueOn: { lte: toDbDate(addDays(now.today, now.policy.dueSoonDays)) },
    },
    _count: true,
  });
  for (const { dueOn, _count } of days) {
    counts[fromDbDate(dueOn) < now.today ? "overdue" : "dueSoon"] += _count;
  }
  return counts;
}
