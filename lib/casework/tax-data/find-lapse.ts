import { type Actor, can } from "@/lib/access/actor";
import type { Day } from "@/lib/core/values/day";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { taxAuthorization } from "./authorization";

/** The last day of the actor's own authorization, if it has run out and could be renewed. */
export async function findLapse(actor: Actor): Promise<Day | null> {
  if (!can(actor, "alerts.work")) return null;
  const [user, { today }] = await Promise.all([
    db().user.findUnique({ where: { username: actor.username } }),
    loadPolicyAndDate(),
  ]);
  const { until, lapsed } = taxAuthorization(fromDbDate(user?.taxAccessUntil ?? null), today);
  return lapsed ? until : null;
}
