import type { Actor } from "@/lib/access/actor";
import { caseScope } from "@/lib/access/scope";
import { readableAlerts } from "@/lib/casework/alerts/readable-alerts";
import type { Prisma } from "@/lib/generated/prisma/client";

/** A letter has its household's address, so it is for those who may see that case. */
export function letterScope(
  actor: Actor,
  purpose: "view" | "change" = "view",
): Prisma.LetterWhereInput {
  return {
    case: caseScope(actor, purpose),
    OR: [{ alertId: null }, { alert: readableAlerts(actor) }],
  };
}
