import type { OutdatedBy } from "@/lib/core/rules/alert-state";
import type { Day } from "@/lib/core/values/day";
import { type AnyTransaction, execute } from "@/lib/platform/execute";

/**
 * Marks the unfinished alerts that rest on these people's records, or that doubt who they are, and
 * schedules them to be compared again. Every restricted alert of their cases is marked, so that the
 * mark does not tell who has tax data.
 */
export async function outdateAlerts(
  transaction: AnyTransaction,
  personIds: readonly number[],
  reason: OutdatedBy,
  today: Day,
): Promise<void> {
  await execute(
    transaction,
    `WITH affected AS (
       SELECT alert_id AS id FROM alert_record WHERE person_id = ANY($1::int[])
       UNION
       SELECT id FROM alert WHERE kind = 'restricted'
         AND case_id IN (SELECT case_id FROM membership WHERE person_id = ANY($1::int[]))
       UNION
       SELECT id FROM alert WHERE kind = 'identity' AND source = 'caseload'
         AND id IN (SELECT alert_id FROM alert_case JOIN membership USING (case_id)
                    WHERE membership.person_id = ANY($1::int[]))),
     marked AS (
       UPDATE alert SET version = version + 1,
         outdated_by = CASE outdated_by WHEN 'ssn-corrected' THEN outdated_by ELSE $2::text END
       WHERE id IN (SELECT id FROM affected) AND closed_on IS NULL RETURNING id),
     events AS (
       INSERT INTO alert_event (alert_id, type, happened_on, detail)
       SELECT id, $2::text, $3::text::date, '{}' FROM marked)
     INSERT INTO recheck (person_id, file_id, due_on, updates_only)
     SELECT person_id, file_id, $3::text::date, true FROM (
       SELECT person_id, file_id FROM alert_record WHERE alert_id IN (SELECT id FROM marked)
       UNION
       SELECT "personId", "fileId"
       FROM tax_finding, jsonb_to_recordset(records) AS ref ("personId" int, "fileId" int)
       WHERE alert_id IN (SELECT id FROM marked)) AS behind`,
    [personIds, reason, today],
  );
}
