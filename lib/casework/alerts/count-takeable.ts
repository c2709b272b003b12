import { type Actor, can } from "@/lib/access/actor";
import { takeableBy } from "@/lib/access/scope";
import { db } from "@/lib/platform/database";

export interface Takeable {
  /** Null for unassigned alerts that are in no team queue. */
  teamQueue: { id: number; name: string } | null;
  count: number;
}

/** Where the worker could take an alert from. */
export async function countTakeable(actor: Actor): Promise<Takeable[]> {
  if (!can(actor, "alerts.take")) return [];
  const groups = await db().alert.groupBy({
    by: "teamQueueId",
    where: takeableBy(actor),
    _count: { _all: true },
    orderBy: { teamQueueId: "asc" },
  });
  const ids = groups.flatMap(({ teamQueueId }) => teamQueueId ?? []);
  const queues =
    ids.length === 0
      ? []
      : await db().teamQueue.findMany({
          where: { id: { in: ids } },
          select: { id: true, name: true },
        });
  return groups.map(({ teamQueueId, _count }) => ({
    teamQueue: queues.find(({ id }) => id === teamQueueId) ?? null,
    count: _count._all,
  }));
}
