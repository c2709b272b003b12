import { distinct } from "@/lib/core/values/collections";
import { db } from "@/lib/platform/database";
import type { Actor } from "./actor";
import { type Purpose, waysToCases } from "./scope";

/** Beyond this, a list of ids would cost a query more than it saves. */
const MOST_KNOWN_CASES = 10_000;

/**
 * The actor with their cases looked up, for one list. The database can then start from those, and
 * need not ask of every row in the state whether it is theirs.
 */
export async function withKnownCases(actor: Actor, purpose: Purpose = "view"): Promise<Actor> {
  if (actor.operator || actor.roles.includes("auditor")) return actor;
  const found = await Promise.all(
    waysToCases(actor, purpose).map((where) =>
      db().case.findMany({ where, select: { id: true }, take: MOST_KNOWN_CASES + 1 }),
    ),
  );
  const ids = distinct(found.flat().map(({ id }) => id));
  return ids.length > MOST_KNOWN_CASES ? actor : { ...actor, knownCases: { [purpose]: ids } };
}
