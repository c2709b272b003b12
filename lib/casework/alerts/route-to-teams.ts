import type { PoolClient } from "pg";
import { canOwnAlerts } from "@/lib/access/alert-owner";

/**
 * Takes new alerts from their case's worker and gives them to the first team queue that wants them.
 * A queue gets none that nobody in it could take: those of another office, of a protected
 * household, or of tax data.
 */
export async function routeToTeams(client: PoolClient, alertIds: readonly number[]): Promise<void> {
  if (alertIds.length === 0) return;
  await client.query(
    `UPDATE alert SET worker = NULL, team_queue_id = routed.queue_id
     FROM (
       SELECT a.id, min(q.id) AS queue_id
       FROM team_queue q, alert a JOIN agency_case c ON c.id = a.case_id
       WHERE a.id = ANY($1) AND a.kind <> 'restricted'
         AND (q.sources = '{}' OR a.source = ANY(q.sources))
         AND (q.kinds = '{}' OR a.kind = ANY(q.kinds))
         AND EXISTS (SELECT FROM app_user u WHERE u.username = ANY(q.members) AND ${canOwnAlerts("u")}
                     AND (c.office_id IS NULL OR u.office_id = c.office_id))
         AND NOT EXISTS (SELECT FROM membership m JOIN person p ON p.id = m.person_id
                         WHERE m.case_id = c.id AND p.protected)
       GROUP BY a.id) AS routed
     WHERE alert.id = routed.id`,
    [alertIds],
  );
}
