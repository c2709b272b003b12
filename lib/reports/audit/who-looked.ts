import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { authorAmong, listAuthors } from "@/lib/access/audit-authors";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { describeAction } from "./describe-entry";
import { overseenName } from "./people";
import type { Sheet } from "./reports/report";

interface WhoLooked {
  person: { id: number; name: string };
  sheet: Sheet;
  canReadLog: boolean;
}

/** Who did what about one person, latest first. It has no details, which may concern other cases. */
export async function viewWhoLooked(actor: Actor, given: unknown): Promise<WhoLooked> {
  requirePermission(actor, "audit.oversee");
  const id = parseId(given);
  const name = await overseenName(actor, id);
  if (name === null) throw new NotFound("There is no such person.");

  const aliases = await db().personAlias.findMany({ where: { personId: id } });
  const mergedIds = aliases.flatMap(({ mergedPersonId }) => mergedPersonId ?? []);
  const groups = await db().auditEntry.groupBy({
    by: ["actor", "action"],
    where: { personIds: { hasSome: [id, ...mergedIds] } },
    _count: true,
    _min: { at: true },
    _max: { at: true },
    orderBy: { _max: { at: "desc" } },
  });
  const authorNamed = authorAmong(await listAuthors());
  await recordAccess(actor, "audit.person-viewed", { personIds: [id] });
  const rows = groups.map((group) => [
    authorNamed(group.actor),
    describeAction(group.action),
    group._count,
    group._min.at,
    group._max.at,
  ]);
  return {
    person: { id, name },
    sheet: { columns: ["Who", "What", "Times", "First", "Latest"], rows },
    canReadLog: can(actor, "audit.view"),
  };
}
