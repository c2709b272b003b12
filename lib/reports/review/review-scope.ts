import type { Actor } from "@/lib/access/actor";
import { type Purpose, alertScope, clearedScope } from "@/lib/access/scope";
import type { Prisma } from "@/lib/generated/prisma/client";

export function reviewScope(actor: Actor, purpose: Purpose = "view"): Prisma.ReviewItemWhereInput {
  if (actor.operator) return {};
  return {
    OR: [{ alert: alertScope(actor, purpose) }, { cleared: clearedScope(actor, purpose) }],
  };
}
