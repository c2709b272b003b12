import { type Role, rolesAllow } from "@/lib/access/roles";
import { followCaseWorkers } from "@/lib/caseload/follow-case-workers";
import type { Day } from "@/lib/core/values/day";
import type { Tx } from "@/lib/platform/database";

/** Unfinished alerts go to Unassigned when their owner may not work them, and come back with the role. */
export async function followRoles(
  tx: Tx,
  { username, roles }: { username: string; roles: readonly Role[] },
  today: Day,
): Promise<void> {
  if (rolesAllow(roles, "alerts.work")) return followCaseWorkers(tx, { worker: username }, today);
  await tx.$executeRaw`
    WITH released AS (
      UPDATE alert SET worker = NULL, version = version + 1
      WHERE worker = ${username} AND status <> 'closed' RETURNING id)
    INSERT INTO alert_event (alert_id, type, happened_on, detail)
    SELECT id, 'assigned', ${today}::text::date, '{"worker": null}' FROM released`;
}
