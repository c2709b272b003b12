import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { personScope } from "@/lib/access/scope";
import { searchClients } from "@/lib/caseload/search-clients";
import { listName } from "@/lib/core/rules/client";
import type { Day } from "@/lib/core/values/day";
import { parseInput, refuseFields, textInput } from "@/lib/core/values/input";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

export interface FoundPeople {
  people: { id: number; name: string; dob: Day }[];
  more: boolean;
}

/** Null unless the actor is this person's supervisor, or an auditor who may see them. */
export async function overseenName(actor: Actor, personId: number): Promise<string | null> {
  if (!can(actor, "audit.oversee")) return null;
  const overseer = { ...actor, roles: actor.roles.filter((role) => role !== "worker") };
  const person = await db().person.findFirst({
    where: { id: personId, AND: personScope(overseer) },
  });
  return person && listName(person);
}

/** By name, SSN or case number. A case stands for everyone on it. */
export async function findPeople(actor: Actor, typed: unknown): Promise<FoundPeople> {
  requirePermission(actor, "audit.view");
  const { hits, more } = await searchClients(
    actor,
    parseInput(textInput("The search", 100), typed),
  );
  const ids = (kind: string): number[] =>
    hits.filter((hit) => hit.kind === kind).map(({ id }) => id);
  const onCases = { memberships: { some: { caseId: { in: ids("case") } } } };
  const people = await db().person.findMany({
    where: { OR: [{ id: { in: ids("person") } }, onCases], AND: personScope(actor) },
    orderBy: { searchName: "asc" },
  });
  if (people.length === 0) throw refuseFields({ text: "Nobody whom you may see matches that." });
  if (ids("case").length > 0) {
    const personIds = people.map(({ id }) => id);
    await recordAccess(actor, "clients.searched", { kind: "household", personIds });
  }
  return {
    people: people.map((each) => ({
      id: each.id,
      name: listName(each),
      dob: fromDbDate(each.dob),
    })),
    more,
  };
}
