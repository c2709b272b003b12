import type { PoolClient } from "pg";
import { decryptJson } from "@/lib/access/encryption";
import { type Finding, sameMatter } from "@/lib/core/rules/findings";
import type { Day } from "@/lib/core/values/day";

/** The household keeps the longer time to reply, and what either alert has done counts for both. */
const TAKE_OVER_STEPS = `
  UPDATE alert kept SET
    programs = ARRAY(SELECT DISTINCT unnest(kept.programs || other.programs) ORDER BY 1),
    contacted_on = least(kept.contacted_on, other.contacted_on),
    reply_due_on = greatest(kept.reply_due_on, other.reply_due_on),
    match_notice_on = least(kept.match_notice_on, other.match_notice_on),
    referred_on = least(kept.referred_on, other.referred_on),
    notice_on = greatest(kept.notice_on, other.notice_on),
    effective_on = greatest(kept.effective_on, other.effective_on),
    notices = CASE WHEN other.notice_on > kept.notice_on THEN kept.notices || other.notices
                   ELSE other.notices || kept.notices END,
    asked_programs = ARRAY(SELECT DISTINCT unnest(kept.asked_programs || other.asked_programs) ORDER BY 1),
    answered_on = least(kept.answered_on, other.answered_on),
    medicaid_limit = coalesce(kept.medicaid_limit, other.medicaid_limit),
    questionable = kept.questionable OR other.questionable,
    version = kept.version + 1
  FROM alert other WHERE kept.id = $1 AND other.id = $2`;

const TAKE_OVER_ROWS = [
  "UPDATE alert_event SET alert_id = $1 WHERE alert_id = $2",
  "UPDATE letter SET alert_id = $1 WHERE alert_id = $2",
  "UPDATE letter SET alert_ids = array_replace(alert_ids, $2, $1) WHERE alert_ids @> ARRAY[$2::int]",
  "UPDATE proof SET alert_id = $1 WHERE alert_id = $2",
  "UPDATE review_item SET alert_id = $1 WHERE alert_id = $2",
  `UPDATE claim SET alert_id = $1
   WHERE alert_id = $2 AND program NOT IN (SELECT program FROM claim WHERE alert_id = $1)`,
  `UPDATE cleared_result SET reopened_as = $1
   WHERE reopened_as = $2 AND person_id = (SELECT person_id FROM alert WHERE id = $1)`,
  `INSERT INTO alert_case (alert_id, case_id) SELECT $1, case_id FROM alert_case WHERE alert_id = $2
   ON CONFLICT DO NOTHING`,
  `INSERT INTO alert_record (alert_id, person_id, file_id, line)
   SELECT $1, person_id, file_id, line FROM alert_record WHERE alert_id = $2 ON CONFLICT DO NOTHING`,
];

async function joinInto(
  client: PoolClient,
  kept: number,
  other: number,
  today: Day,
): Promise<void> {
  for (const sql of [TAKE_OVER_STEPS, ...TAKE_OVER_ROWS]) await client.query(sql, [kept, other]);
  await client.query("DELETE FROM alert WHERE id = $1", [other]);
  await client.query(
    `INSERT INTO alert_event (alert_id, type, happened_on, detail)
     VALUES ($1, 'merged', $2, jsonb_build_object('joinedAlertId', $3::int))`,
    [kept, today, other],
  );
}

/** After a merge, makes one alert of a person's unfinished alerts on one matter: the one due first. */
export async function joinLikeAlerts(
  client: PoolClient,
  personId: number,
  today: Day,
): Promise<void> {
  const { rows } = await client.query<{ id: number; encrypted: Buffer }>(
    `SELECT id, sealed_finding AS encrypted FROM alert WHERE person_id = $1 AND closed_on IS NULL
     ORDER BY due_on, id FOR UPDATE`,
    [personId],
  );
  const kept: { id: number; finding: Finding }[] = [];
  for (const { id, encrypted } of rows) {
    const finding = decryptJson<Finding>(encrypted);
    const earlier = kept.find((each) => sameMatter(each.finding, finding));
    if (earlier) await joinInto(client, earlier.id, id, today);
    else kept.push({ id, finding });
  }
}
