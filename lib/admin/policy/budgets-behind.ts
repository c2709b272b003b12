import { type Actor, can } from "@/lib/access/actor";
import { db } from "@/lib/platform/database";

/** How many budgets lack the yearly rise, while they are too many for alerts. Null for all but admins. */
export async function budgetsBehind(actor: Actor): Promise<number | null> {
  if (!can(actor, "feeds.manage")) return null;
  const installation = await db().installation.findFirst({ select: { massChangeBehind: true } });
  return installation?.massChangeBehind ?? null;
}
