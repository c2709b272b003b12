import type { Actor } from "@/lib/access/actor";
import { alertScope, clearedScope } from "@/lib/access/scope";
import type { Prisma } from "@/lib/generated/prisma/client";

export function reviewScope(actor: Actor): Prisma.ReviewItemWhereInput {
  if (actor.operator) return {};
  return {
    OR: [{ alert: alertScope(actor, "change") }, { cleared: clearedScope(actor, "change") }],
  };
}
