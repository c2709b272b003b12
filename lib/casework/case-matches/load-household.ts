import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { caseScope } from "@/lib/access/scope";
import { MEMBER_ORDER } from "@/lib/caseload/household";
import { loadClients } from "@/lib/caseload/load-clients";
import { type StoredRecord, readRecords } from "@/lib/caseload/stored-records/read-records";
import { cleanCell } from "@/lib/core/records/raw-row";
import type { Client } from "@/lib/core/rules/client";
import { NotFound } from "@/lib/core/values/refusal";
import type { Prisma } from "@/lib/generated/prisma/client";
import { db, pool } from "@/lib/platform/database";

export interface StoredMember {
  client: Client;
  /** Newest first. */
  records: StoredRecord[];
}

/** A case's members with their records of one match. It checks scope, and audits the look. */
export async function loadHousehold(
  actor: Actor,
  number: string,
  { match, where }: { match: string; where: Prisma.ExchangeRecordWhereInput },
): Promise<{ caseId: number; members: StoredMember[] }> {
  requirePermission(actor, "clients.view");
  const found = await db().case.findFirst({
    where: { number: cleanCell(number), AND: caseScope(actor) },
    select: { id: true, members: { select: { personId: true }, orderBy: MEMBER_ORDER } },
  });
  if (!found) throw new NotFound("That case is not on your caseload.");

  const personIds = found.members.map((member) => member.personId);
  const [clients, records] = await Promise.all([
    loadClients(pool(), personIds),
    readRecords({ personId: { in: personIds }, AND: where }),
    recordAccess(actor, "matches.viewed", { caseId: found.id, match, personIds }),
  ]);
  const members = personIds.map((id) => {
    return { client: clients.get(id)!, records: records.filter(({ ref }) => ref.personId === id) };
  });
  return { caseId: found.id, members };
}
