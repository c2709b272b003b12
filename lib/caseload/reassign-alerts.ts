import { canOwnAlerts } from "@/lib/access/alert-owner";
import type { Day } from "@/lib/core/values/day";
import { type AnyTransaction, execute } from "@/lib/platform/execute";

type Change =
  /** The cases changed hands. With `from`, what was assigned to that worker by hand goes too. */
  | { caseIds: readonly number[]; from?: string }
  /** The alerts moved to other cases. */
  | { alertIds: readonly number[] }
  /** The user gained or lost the right to work alerts. */
  | { worker: string };

const OF_CASES = `
  alert.id IN (SELECT alert_id FROM alert_case WHERE case_id = ANY($2::int[]))
  AND c.id = ANY($2::int[]) AND (NOT assigned_by_hand OR alert.worker = $3::text)`;

const OF_ALERTS = "alert.id = ANY($2::int[]) AND NOT assigned_by_hand";

const OF_WORKER = `
  ((alert.worker = $2 AND NOT (SELECT ${canOwnAlerts("u")} FROM app_user u WHERE username = $2))
    OR (alert.worker IS NULL AND c.worker = $2))`;

function alertsAffected(change: Change): [condition: string, ...values: unknown[]] {
  if ("caseIds" in change) return [OF_CASES, change.caseIds, change.from ?? null];
  return "alertIds" in change ? [OF_ALERTS, change.alertIds] : [OF_WORKER, change.worker];
}

/**
 * Gives unfinished alerts to their case's worker, or to Unassigned when there is no active one.
 * An assignment made by hand stands for as long as that person can work alerts.
 */
export async function reassignAlerts(
  transaction: AnyTransaction,
  change: Change,
  today: Day,
): Promise<void> {
  const [which, ...values] = alertsAffected(change);
  await execute(
    transaction,
    `WITH moved AS (
       UPDATE alert SET worker = owner.username, assigned_by_hand = false, version = version + 1
       FROM agency_case c
       LEFT JOIN app_user owner ON owner.username = c.worker AND ${canOwnAlerts("owner")}
       WHERE c.id = coalesce(alert.moved_to_case_id, alert.case_id) AND alert.status <> 'closed'
         AND ${which} AND alert.worker IS DISTINCT FROM owner.username
       RETURNING alert.id, alert.worker)
     INSERT INTO alert_event (alert_id, type, happened_on, detail)
     SELECT id, 'assigned', $1::text::date, jsonb_build_object('worker', worker) FROM moved`,
    [today, ...values],
  );
}
