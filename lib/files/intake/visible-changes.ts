import { type Actor, can } from "@/lib/access/actor";
import type { ChangeGroup } from "@/lib/partners/contracts/changes";

/** The ids come from the whole agency, so whoever may not load a caseload gets only the counts. */
export function visibleChanges(actor: Actor, changes: readonly ChangeGroup[]): ChangeGroup[] {
  const seesIds = can(actor, "caseload.import");
  return changes.map((group) => ({ ...group, examples: seesIds ? group.examples : [] }));
}
