import { z } from "zod";
import type { Actor } from "@/lib/access/actor";
import { alertsInScope } from "@/lib/access/scope";
import { STEP_IDS } from "@/lib/core/rules/next-step";
import { filterWord } from "@/lib/core/values/input";
import type { Prisma } from "@/lib/generated/prisma/client";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { LARGEST_FIRST } from "./queue-order";
import { type QueueTab, queueTabs, withUrgency } from "./queue-tabs";

export const queueFilter = z.object({
  tab: filterWord,
  source: filterWord,
  kind: filterWord,
  worker: filterWord,
  step: z.enum(STEP_IDS).optional().catch(undefined),
  due: z.enum(["overdue", "due-soon"]).optional().catch(undefined),
  order: z.literal("dollars").optional().catch(undefined),
});

export type QueueFilter = z.output<typeof queueFilter>;

export function chosenTab(actor: Actor, filter: QueueFilter): QueueTab {
  const tabs = queueTabs(actor);
  const tab = tabs.find(({ id }) => id === filter.tab) ?? tabs[0]!;
  return filter.order && tab.where.closedOn === null ? { ...tab, order: LARGEST_FIRST } : tab;
}

/** Whether the filter leaves out any of its tab's alerts. */
export function isNarrowed(filter: QueueFilter): boolean {
  return Object.values({ ...filter, tab: undefined, order: undefined }).some(Boolean);
}

/** What the actor may see of one tab, narrowed by the filter. */
export function alertsOnTab(
  actor: Actor,
  tab: QueueTab,
  { source, kind, worker, due, step }: QueueFilter,
  now: PolicyAndDate,
): Prisma.AlertWhereInput {
  const narrowed = { source, kind, nextStep: step, [tab.owner]: worker };
  return { AND: [alertsInScope(actor, tab.where), narrowed, due ? withUrgency(due, now) : {}] };
}
