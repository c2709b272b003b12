import type { Actor } from "@/lib/access/actor";
import { Forbidden } from "@/lib/core/values/refusal";

/** Callers also keep to the actor's scope for "change", so that an auditor's reach never applies. */
export function requireTaxAccess(actor: Actor): void {
  if (!actor.seesTaxData)
    throw new Forbidden("This needs a current authorization for federal tax data.");
}
