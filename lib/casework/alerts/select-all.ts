// "Select all" in the queue. It only lists the alerts, with their versions: the browser then sends
// them to the usual bulk actions in steps, and those check each alert as if it had been ticked.
import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withKnownCases } from "@/lib/access/known-cases";
import { idInput, parseInput } from "@/lib/core/values/input";
import { Refusal, Stale } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { type QueueFilter, alertsOnTab, chosenTab, queueFilter } from "./queue-filter";

const MOST_SELECTED = 20_000;

const IMPORTING = {
  status: { in: ["waiting", "running"] },
} satisfies Prisma.IncomingFileWhereInput;

/** A list as it was when its page was drawn. */
export interface SeenList {
  filter: QueueFilter;
  /** Each arrival and change writes an event, so a later event is something that the user has not seen. */
  lastEventId: number;
  /** The files that were going in. Their events can have lower ids, and yet appear later. */
  importing: number[];
}

export async function markAsSeen(filter: QueueFilter): Promise<SeenList> {
  const [events, files] = await Promise.all([
    db().alertEvent.findFirst({ select: { id: true }, orderBy: { id: "desc" } }),
    db().incomingFile.findMany({ where: IMPORTING, select: { id: true } }),
  ]);
  return { filter, lastEventId: Number(events?.id ?? 0), importing: files.map(({ id }) => id) };
}

export interface Selection {
  /** Each as `id:version`, most urgent first. */
  alerts: string[];
  /** Left out, because they arrived or changed after the page was drawn. */
  unseen: number;
  /** Left out, because one selection holds no more. */
  beyondLimit: number;
}

const input = z.object(
  { filter: queueFilter, lastEventId: z.int().min(0), importing: z.array(idInput).max(10_000) },
  "Open the queue again, then select.",
);

export async function selectAll(user: Actor, given: unknown): Promise<Selection> {
  requirePermission(user, "alerts.work");
  const { filter, lastEventId, importing } = parseInput(input, given);
  const actor = await withKnownCases(user);
  const tab = chosenTab(actor, filter);
  if (tab.id === "done") throw new Refusal("Closed alerts cannot be selected.");

  const listed = alertsOnTab(actor, tab, filter, await loadPolicyAndDate());
  const newer = { id: { gt: lastEventId } };
  const seen = { AND: listed, events: { none: newer } };
  const alerts = await db().alert.findMany({
    where: seen,
    select: { id: true, version: true },
    orderBy: tab.order.orderBy,
    take: MOST_SELECTED,
  });
  const stillImporting = await db().incomingFile.count({
    where: { id: { in: importing }, ...IMPORTING },
  });
  if (stillImporting < importing.length) {
    throw new Stale(
      "A file has come in since you opened this list. Look at it, then select again.",
    );
  }
  return {
    alerts: alerts.map(({ id, version }) => `${id}:${version}`),
    unseen: await db().alert.count({ where: { AND: listed, events: { some: newer } } }),
    beyondLimit:
      alerts.length < MOST_SELECTED ? 0 : (await db().alert.count({ where: seen })) - alerts.length,
  };
}
