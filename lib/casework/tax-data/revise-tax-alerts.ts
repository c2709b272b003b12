import type { PoolClient } from "pg";
import type { Day } from "@/lib/core/values/day";

/** Schedules the unfinished restricted alerts of these people's cases to be brought up to date. */
export async function reviseTaxAlerts(
  client: PoolClient,
  personIds: readonly number[],
  today: Day,
): Promise<void> {
  await client.query(
    `INSERT INTO recheck (person_id, file_id, due_on, updates_only)
     SELECT DISTINCT "personId", "fileId", $2::date, true
     FROM alert JOIN tax_finding ON alert_id = alert.id,
       jsonb_to_recordset(records) AS ref ("personId" int, "fileId" int)
     WHERE closed_on IS NULL AND "fileId" IN (SELECT id FROM incoming_file)
       AND case_id IN (SELECT case_id FROM membership WHERE person_id = ANY($1))`,
    [personIds, today],
  );
}
