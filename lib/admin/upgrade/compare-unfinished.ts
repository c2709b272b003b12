import type { PoolClient } from "pg";
import {
  BEHIND_UNFINISHED,
  type Reversal,
  followReversals,
} from "@/lib/caseload/stored-records/doubt-alerts";
import { updateOutdatedAlerts } from "@/lib/files/intake/rechecks";
import type { PolicyAndDate } from "@/lib/platform/current-policy";

const UPDATE_ALL = `
  INSERT INTO recheck (person_id, file_id, due_on, updates_only)
  SELECT DISTINCT person_id, file_id, $1::date, true FROM (${BEHIND_UNFINISHED}) behind`;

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
  await followReversals(client, reversals, now.today);
  await client.query(UPDATE_ALL, [now.today]);
  await client.query(FOLLOW_RISES, [now.today]);
  await updateOutdatedAlerts(client, now);
}
