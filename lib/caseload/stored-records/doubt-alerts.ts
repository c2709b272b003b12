import type { PoolClient } from "pg";
import type { RecordRef } from "@/lib/core/rules/facts";
import type { Day } from "@/lib/core/values/day";

/** Each record behind an unfinished alert. */
export const BEHIND_UNFINISHED = `
  SELECT alert_id, person_id, file_id, line FROM alert_record
  WHERE alert_id IN (SELECT id FROM alert WHERE closed_on IS NULL)
  UNION
  SELECT alert_id, "personId", "fileId", line
  FROM tax_finding, jsonb_to_recordset(records) AS ref ("personId" int, "fileId" int, line int)
  WHERE alert_id IN (SELECT id FROM alert WHERE closed_on IS NULL)
    AND "fileId" IN (SELECT id FROM incoming_file)`;

/** A record that used to count and is now doubted, or the reverse. */
export type Reversal = RecordRef & { doubted: boolean };

/** An alert on a record that is now doubted says so, and waits for the identity alert that this raises. */
export async function followReversals(
  client: PoolClient,
  reversals: readonly Reversal[],
  today: Day,
): Promise<void> {
  if (reversals.length === 0) return;
  await client.query(
    `WITH reversed AS (
       SELECT behind.*, doubted FROM (${BEHIND_UNFINISHED}) behind
       JOIN json_to_recordset($1) AS ref ("personId" int, "fileId" int, line int, doubted bool)
         ON (person_id, file_id, behind.line) = ("personId", "fileId", ref.line)),
     marked AS (
       UPDATE alert SET outdated_by = 'doubted', version = version + 1
       WHERE id IN (SELECT alert_id FROM reversed WHERE doubted) AND outdated_by IS NULL RETURNING id),
     events AS (
       INSERT INTO alert_event (alert_id, type, happened_on, detail)
       SELECT id, 'doubted', $2, '{}' FROM marked)
     INSERT INTO recheck (person_id, file_id, due_on, reason)
     SELECT DISTINCT person_id, file_id, $2::date, 'confirmed' FROM reversed`,
    [JSON.stringify(reversals), today],
  );
}
