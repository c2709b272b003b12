import type { PoolClient } from "pg";
import type { Finding } from "@/lib/core/rules/findings";
import { type Holdable, holdOf } from "@/lib/core/rules/hold";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import { ANY_GIVEN_ID, selectRows } from "@/lib/platform/execute";
import { householdsOfAlerts, snapHouseholds } from "./load-households";

interface News {
  id: number;
  finding: Finding;
  changed: boolean;
  unverifies?: boolean;
}

const HELD = `
  SELECT id, person_id AS "personId", status, programs, asked_programs AS "askedPrograms",
    case_state AS "caseState", outdated_by AS "outdatedBy", questionable, conflicts,
    received_on AS "receivedOn", third_party_asked_on AS "thirdPartyAskedOn",
    verified_on AS "verifiedOn", worker_amount AS "workerAmount", completed_on AS "completedOn"
  FROM alert WHERE id = ${ANY_GIVEN_ID} AND status = 'held'`;

async function noLongerHeld(
  client: PoolClient,
  news: readonly News[],
  now: PolicyAndDate,
): Promise<number[]> {
  const findings = new Map(news.map(({ id, finding }) => [id, finding]));
  type Row = Holdable & { id: number; personId: number | null };
  const held = await selectRows<Row>(client, HELD, [[...findings.keys()]]);
  if (held.length === 0) return [];
  const householdsOf = await householdsOfAlerts(
    client,
    held.map(({ id }) => id),
  );
  return held.flatMap((alert) => {
    const households = snapHouseholds(householdsOf(alert.id), alert.personId);
    return holdOf(alert, findings.get(alert.id)!, households, now) ? [] : alert.id;
  });
}

/**
 * News that changes an alert's figures undoes its verification and the worker's own amount, outdates its advance notice, and
 * ends a hold whose reason is gone.
 */
export async function undoOvertakenSteps(
  client: PoolClient,
  news: readonly News[],
  now: PolicyAndDate,
): Promise<void> {
  const { today } = now;
  const changed = news.filter((each) => each.changed);
  if (changed.length === 0) return;
  const unverified = changed.filter(({ unverifies }) => unverifies).map(({ id }) => id);
  await client.query(
    `UPDATE alert SET notices = (SELECT jsonb_object_agg(key, value || '{"outdated": true}') FROM jsonb_each(notices))
     WHERE id = ANY($1) AND notices <> '{}' AND closed_on IS NULL`,
    [unverified],
  );
  await client.query(
    "UPDATE alert SET worker_amount = NULL WHERE id = ANY($1) AND worker_amount IS NOT NULL AND closed_on IS NULL",
    [unverified],
  );
  await client.query(
    `WITH undone AS (
       UPDATE alert SET verified_on = NULL
       WHERE id = ANY($1) AND verified_on IS NOT NULL AND closed_on IS NULL RETURNING id)
     INSERT INTO alert_event (alert_id, type, happened_on, detail)
     SELECT id, 'unverified', $2, '{}' FROM undone`,
    [unverified, today],
  );
  await client.query(
    `WITH returned AS (
       UPDATE alert SET status = 'open', returns_on = NULL WHERE id = ANY($1) AND status = 'held' RETURNING id)
     INSERT INTO alert_event (alert_id, type, happened_on, detail)
     SELECT id, 'returned', $2, '{"from": "held"}' FROM returned`,
    [await noLongerHeld(client, changed, now), today],
  );
}
