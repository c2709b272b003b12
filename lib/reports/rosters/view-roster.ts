import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { NotFound } from "@/lib/core/values/refusal";
import { type RosterView, buildRoster } from "./build-roster";
import { MATCH_ROSTERS } from "./match-rosters";

export async function viewRoster(
  actor: Actor,
  source: string,
  query: unknown,
): Promise<RosterView> {
  requirePermission(actor, "alerts.work");
  const roster = MATCH_ROSTERS.find((each) => each.source === source);
  if (!roster) throw new NotFound("There is no such list.");
  const view = await buildRoster(actor, roster, query);
  const { sheet, month, personIds } = view;
  await recordAccess(actor, "list.viewed", { list: source, sheet: sheet.id, month, personIds });
  return view;
}
