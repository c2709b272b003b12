import type { PoolClient } from "pg";
import { updateOutdatedAlerts } from "@/lib/files/intake/rechecks";
import type { PolicyAndDate } from "@/lib/platform/current-policy";
import type { Reversal } from "./read-records-again";

/** Each record behind an unfinished alert. */
const BEHIND = `
  SELECT alert_id, person_id, file_id, line FROM alert_record
  WHERE alert_id IN (SELECT id FROM alert WHERE closed_on IS NULL)
  UNION
  SELECT alert_id, "personId", "fileId", line
  FROM tax_finding, jsonb_to_recordset(records) AS ref ("personId" int, "fileId" int, line int)
  WHERE alert_id IN (SELECT id FROM alert WHERE closed_on IS NULL)
    AND "fileId" IN (SELECT id FROM incoming_file)`;

/** An alert on a record that is now doubted says so, and waits for the identity alert that this raises. */
const REVERSE = `
  WITH reversed AS (
    SELECT behind.*, doubted FROM (${BEHIND}) behind
    JOIN json_to_recordset($1) AS ref ("personId" int, "fileId" int, line int, doubted bool)
      ON (person_id, file_id, behind.line) = ("personId", "fileId", ref.line)),
  marked AS (
    UPDATE alert SET outdated_by = 'doubted', version = version + 1
    WHERE id IN (SELECT alert_id FROM reversed WHERE doubted) AND outdated_by IS NULL RETURNING id),
  events AS (
    INSERT INTO alert_event (alert_id, type, happened_on, detail) SELECT id, 'doubted', $2, '{}' FROM marked)
  INSERT INTO recheck (person_id, file_id, due_on, reason)
  SELECT DISTINCT person_id, file_id, $2::date, 'confirmed' FROM reversed`;

const UPDATE_ALL = `
  INSERT INTO recheck (person_id, file_id, due_on, updates_only)
  SELECT DISTINCT person_id, file_id, $1::date, true FROM (${BEHIND}) behind`;

/** This season's rises are looked at again when February is over. Earlier ones are left alone. */
const FOLLOW_RISES = `
  INSERT INTO recheck (person_id, file_id, due_on, reason)
  SELECT DISTINCT person_id, file_id, march, 'mass-change'
  FROM cleared_result JOIN incoming_file f ON f.id = file_id,
    make_date(extract(year FROM received_on + interval '10 months')::int, 3, 1) AS march
  WHERE rule = 'cola' AND reopened_as IS NULL AND march > $1`;

/** After the records were read again, only unfinished alerts are compared: closed ones stay as they are. */
export async function compareUnfinished(
  client: PoolClient,
  reversals: readonly Reversal[],
  now: PolicyAndDate,
): Promise<void> {
  await client.query(REVERSE, [JSON.stringify(reversals), now.today]);
  await client.query(UPDATE_ALL, [now.today]);
  await client.query(FOLLOW_RISES, [now.today]);
  await updateOutdatedAlerts(client, now);
}
