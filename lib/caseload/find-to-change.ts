import type { Actor } from "@/lib/access/actor";
import { caseScope, personScope } from "@/lib/access/scope";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { Case, Person, Prisma } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";

/** Whoever has one of these ids, or had it before a merge. */
export function withPersonId(ids: string[]): Prisma.PersonWhereInput {
  const externalId = { in: ids };
  return { OR: [{ externalId }, { aliases: { some: { externalId } } }] };
}

export async function findCaseToChange(tx: Tx, actor: Actor, caseId: number): Promise<Case> {
  const found = await tx.case.findFirst({
    where: { id: parseId(caseId), AND: caseScope(actor, "change") },
  });
  if (!found) throw new NotFound("That case is not on your caseload.");
  return found;
}

export async function findPersonToChange(tx: Tx, actor: Actor, personId: number): Promise<Person> {
  const found = await tx.person.findFirst({
    where: { id: parseId(personId), AND: personScope(actor, "change") },
  });
  if (!found) throw new NotFound("That person is not on your caseload.");
  return found;
}
