import type { Actor } from "@/lib/access/actor";
import { alertScope } from "@/lib/access/scope";
import type { Prisma } from "@/lib/generated/prisma/client";

/** Alerts whose letters, proof and worksheets the actor may open. A restricted one's can tell of tax data. */
export function readableAlerts(actor: Actor): Prisma.AlertWhereInput {
  const ordinary = { kind: { not: "restricted" }, AND: alertScope(actor) };
  return actor.seesTaxData ? { OR: [ordinary, alertScope(actor, "change")] } : ordinary;
}
