import type { Actor } from "@/lib/access/actor";
import { personScope } from "@/lib/access/scope";
import type { Relation, Relationship } from "@/lib/core/quarters/vocabulary";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { Relative } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

/** The Privacy Act protects the living, so SSA may be asked about them only with their consent. */
export function mayBeQueried({ consentOn, diedOn }: Relative): boolean {
  return consentOn !== null || diedOn !== null;
}

export function relationshipOf(row: Relative): Relationship {
  return {
    relation: row.relation as Relation,
    marriedOn: fromDbDate(row.marriedOn),
    divorced: row.divorced,
    diedOn: fromDbDate(row.diedOn),
  };
}

export async function lockRelative(tx: Tx, actor: Actor, givenId: unknown): Promise<Relative> {
  const id = parseId(givenId);
  await tx.$executeRaw`SELECT FROM relative WHERE id = ${id} FOR NO KEY UPDATE`;
  const found = await tx.relative.findFirst({
    where: { id, person: personScope(actor, "change") },
  });
  if (!found) throw new NotFound("There is no such relative.");
  return found;
}
