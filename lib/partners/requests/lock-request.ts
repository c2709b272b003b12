import type { Actor } from "@/lib/access/actor";
import { personScope } from "@/lib/access/scope";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { SsaRequest } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";

export async function findRequest(tx: Tx, actor: Actor, givenId: unknown): Promise<SsaRequest> {
  const request = await tx.ssaRequest.findFirst({
    where: { id: parseId(givenId), person: personScope(actor, "change") },
  });
  if (!request) throw new NotFound("There is no such request.");
  return request;
}

/** Holds the request until the transaction ends, so that it cannot be sent or answered meanwhile. */
export async function lockRequest(tx: Tx, actor: Actor, givenId: unknown): Promise<SsaRequest> {
  await tx.$executeRaw`SELECT FROM ssa_request WHERE id = ${parseId(givenId)} FOR UPDATE`;
  return findRequest(tx, actor, givenId);
}
