import type { Actor } from "@/lib/access/actor";
import { loadActor } from "@/lib/access/load-actor";
import { addDays } from "@/lib/core/values/day";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";

/** Days from the agency's first day. Joel Callahan's has run out by the end of the history. */
const AUTHORIZED_FOR = { avega: 365, dokafor: 365, jcallahan: 80 };

/** Gives those who are authorized, as they now sign in. */
export async function authorizeTaxData(): Promise<Actor[]> {
  const actors: Actor[] = [];
  const { today } = await loadPolicyAndDate();
  for (const [username, days] of Object.entries(AUTHORIZED_FOR)) {
    const taxAccessUntil = toDbDate(addDays(today, days));
    await db().user.update({ where: { username }, data: { taxAccessUntil } });
    actors.push((await loadActor(username))!);
  }
  return actors;
}
