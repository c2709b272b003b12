import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { alertsInScope } from "@/lib/access/scope";
import { filterWord } from "@/lib/core/values/input";
import type { Prisma } from "@/lib/generated/prisma/client";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { type QueueTab, queueTabs, withUrgency } from "./queue-tabs";

export const queueFilter = z.object({
  tab: filterWord,
  source: filterWord,
  kind: filterWord,
  worker: filterWord,
  due: z.enum(["overdue", "due-soon"]).optional().catch(undefined),
});

export type QueueFilter = z.output<typeof queueFilter>;

export function chosenTab(actor: Actor, filter: QueueFilter): QueueTab {
  const tabs = queueTabs(actor);
  return tabs.find((tab) => tab.id === filter.tab) ?? tabs[0]!;
}

/** What the actor may see of one tab, narrowed by the filter. */
export function alertsOnTab(
  actor: Actor,
  tab: QueueTab,
  { source, kind, worker, due }: QueueFilter,
  now: PolicyAndDate,
): Prisma.AlertWhereInput {
  const narrowed = { source, kind, [tab.owner]: worker };
  return { AND: [alertsInScope(actor, tab.where), narrowed, due ? withUrgency(due, now) : {}] };
}
