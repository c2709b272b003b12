import type { PoolClient } from "pg";
import type { Finding } from "@/lib/core/rules/findings";
import { mustWait } from "@/lib/core/rules/hold";
import type { Day } from "@/lib/core/values/day";

interface News {
  id: number;
  finding: Finding;
  changed: boolean;
  unverifies?: boolean;
}

/** News that changes an alert's figures undoes its verification, and ends a hold whose reason is gone. */
export async function undoOvertakenSteps(
  client: PoolClient,
  news: readonly News[],
  today: Day,
): Promise<void> {
  const changed = news.filter((each) => each.changed);
  if (changed.length === 0) return;
  const unverified = changed.filter(({ unverifies }) => unverifies).map(({ id }) => id);
  const fresh = changed.filter(({ finding }) => !mustWait(finding, today)).map(({ id }) => id);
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
    [fresh, today],
  );
}
