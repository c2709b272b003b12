import { canOwnAlerts } from "@/lib/access/alert-owner";
import type { Day } from "@/lib/core/values/day";
import { type AnyTransaction, execute } from "@/lib/platform/execute";

type Change =
  /** The cases changed hands. With `from`, what was assigned to that worker by hand goes too. */
  | { caseIds: readonly number[]; from?: string }
  /** The alerts moved to other cases, or came to owe a follow-up. */
  | { alertIds: readonly number[] }
  /** The user gained or lost the right to work alerts. */
  | { worker: string };

/** Something that a worker owns: the alerts that have it, and the columns that say whose it is. */
interface Work {
  alerts: string;
  worker: string;
  byHand: string;
  /** Who gets it, where `owner` is its case's active worker. */
  newOwner: string;
}

const UNFINISHED: Work = {
  alerts: "alert.status <> 'closed'",
  worker: "worker",
  byHand: "assigned_by_hand",
  // An alert of a team queue goes back to that queue.
  newOwner: "CASE WHEN team_queue_id IS NULL THEN owner.username END",
};

/** A closed alert keeps its worker, whom the reports credit. Only what is still owed moves. */
const FOLLOW_UPS: Work = {
  alerts: "alert.status = 'closed' AND owes_follow_up(alert)",
  worker: "follow_up_worker",
  byHand: "follow_up_by_hand",
  newOwner: "owner.username",
};

function alertsAffected(change: Change, work: Work): [condition: string, ...values: unknown[]] {
  const worker = `alert.${work.worker}`;
  const hasLeft = `EXISTS (SELECT FROM app_user u WHERE username = ${worker} AND NOT ${canOwnAlerts("u")})`;
  if ("caseIds" in change) {
    return [
      `alert.id IN (SELECT alert_id FROM alert_case WHERE case_id = ANY($2::int[]))
       AND c.id = ANY($2::int[]) AND (NOT ${work.byHand} OR ${worker} = $3::text)`,
      change.caseIds,
      change.from ?? null,
    ];
  }
  if ("alertIds" in change) {
    return [`alert.id = ANY($2::int[]) AND (NOT ${work.byHand} OR ${hasLeft})`, change.alertIds];
  }
  return [
    `((${worker} = $2 AND ${hasLeft}) OR (${worker} IS NULL AND c.worker = $2))`,
    change.worker,
  ];
}

/**
 * Gives unfinished alerts, and the follow-ups of closed ones, to their case's worker, or to
 * Unassigned when there is no active one. An assignment made by hand stands for as long as that
 * person can work alerts.
 */
export async function reassignAlerts(
  transaction: AnyTransaction,
  change: Change,
  today: Day,
): Promise<void> {
  for (const work of [UNFINISHED, FOLLOW_UPS]) {
    const [which, ...values] = alertsAffected(change, work);
    await execute(
      transaction,
      `WITH moved AS (
         UPDATE alert SET ${work.worker} = ${work.newOwner}, ${work.byHand} = false, version = version + 1
         FROM agency_case c
         LEFT JOIN app_user owner ON owner.username = c.worker AND ${canOwnAlerts("owner")}
         WHERE c.id = coalesce(alert.moved_to_case_id, alert.case_id) AND ${work.alerts}
           AND ${which} AND alert.${work.worker} IS DISTINCT FROM ${work.newOwner}
         RETURNING alert.id, alert.${work.worker} AS username)
       INSERT INTO alert_event (alert_id, type, happened_on, detail)
       SELECT id, 'assigned', $1::text::date, jsonb_build_object('worker', username) FROM moved`,
      [today, ...values],
    );
  }
}
