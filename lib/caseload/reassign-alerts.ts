import { canOwnAlerts } from "@/lib/access/alert-owner";
import type { Day } from "@/lib/core/values/day";
import { type AnyTransaction, execute } from "@/lib/platform/execute";

/** The cases changed hands, or the user gained or lost the right to work alerts. */
type Change = { caseIds: readonly number[] } | { worker: string };

const OF_CASES = "alert.case_id = ANY($2::int[])";

const OF_WORKER = `
  ((alert.worker = $2 AND NOT (SELECT ${canOwnAlerts("u")} FROM app_user u WHERE username = $2))
    OR (alert.worker IS NULL AND c.worker = $2))`;

/** Gives unfinished alerts to their case's worker, or to Unassigned when there is no active one. */
export async function reassignAlerts(
  transaction: AnyTransaction,
  change: Change,
  today: Day,
): Promise<void> {
  const [which, subject] =
    "caseIds" in change ? [OF_CASES, change.caseIds] : [OF_WORKER, change.worker];
  await execute(
    transaction,
    `WITH moved AS (
       UPDATE alert SET worker = owner.username, version = version + 1
       FROM agency_case c
       LEFT JOIN app_user owner ON owner.username = c.worker AND ${canOwnAlerts("owner")}
       WHERE c.id = alert.case_id AND alert.status <> 'closed' AND ${which}
         AND alert.worker IS DISTINCT FROM owner.username
       RETURNING alert.id, alert.worker)
     INSERT INTO alert_event (alert_id, type, happened_on, detail)
     SELECT id, 'assigned', $1::text::date, jsonb_build_object('worker', worker) FROM moved`,
    [today, subject],
  );
}
