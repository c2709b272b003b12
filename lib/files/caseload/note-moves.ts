// Tells who is moved, closed or back on aid, by comparing the spells in `new_membership` with the stored ones.
import { canOwnAlerts } from "@/lib/access/alert-owner";
import { PROGRAMS } from "@/lib/core/rules/programs";
import { refuseIfCutShort } from "@/lib/partners/contracts/full-file-guard";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { noteChanges } from "./change-list";
import { CHANGED_PEOPLE } from "./save-spells";

/** For each person who changes: the cases on which they are active before and after, and what they lose. */
const BEFORE_AND_AFTER = `
  CREATE TEMP TABLE person_move ON COMMIT DROP AS
  WITH people AS (${CHANGED_PEOPLE}),
  each_case AS (
    SELECT person_id, case_id, old.status <> 'closed' AS was_active, new.dropped,
      coalesce(new.status, old.status) <> 'closed' AS is_active, coalesce(new.programs, old.programs) AS programs
    FROM (SELECT * FROM membership WHERE person_id IN (SELECT * FROM people)) old
    FULL JOIN (SELECT * FROM new_membership WHERE person_id IN (SELECT * FROM people)) new
      USING (person_id, case_id))
  SELECT person_id,
    coalesce(array_agg(DISTINCT case_id) FILTER (WHERE was_active), '{}') AS before,
    coalesce(array_agg(DISTINCT case_id) FILTER (WHERE is_active), '{}') AS after,
    NOT coalesce(array_agg(lost) FILTER (WHERE lost IS NOT NULL), '{}')
      <@ coalesce(array_agg(kept) FILTER (WHERE is_active), '{}') AS loses_program
  FROM each_case LEFT JOIN unnest(dropped) AS lost ON true LEFT JOIN unnest(programs) AS kept ON true
  GROUP BY person_id`;

const CLOSED = "before <> '{}' AND after = '{}'";
const REOPENED = "before = '{}' AND after <> '{}'";
const MOVED = "NOT before <@ after AND NOT after <@ before";

const CASES_LEFT = `(SELECT string_agg(number, ', ' ORDER BY sort_key) FROM agency_case
  WHERE id = ANY(before) AND id <> ALL(after))`;

/** Refuses a full file that would close too many. Call it before the new spells are saved. */
export async function noteMoves(intake: ImportContext): Promise<void> {
  const { client, options } = intake;
  await client.query(BEFORE_AND_AFTER);
  if (options.full) {
    const { rows } = await client.query<{ affected: number; among: number }>(
      `SELECT (SELECT count(*) FROM person_move WHERE loses_program OR (${CLOSED})) AS affected,
              count(DISTINCT person_id) AS among
       FROM membership WHERE status <> 'closed' AND programs && $1::program[]`,
      [options.programs ?? PROGRAMS],
    );
    refuseIfCutShort(intake, { verb: "close a program for", ...rows[0]! });
  }
  const people = (caseId: string, detail: string, condition: string): string =>
    `SELECT person_id, ${caseId}, ${detail} FROM person_move WHERE ${condition}`;
  await noteChanges(client, "closed", people("before[1]", "NULL", CLOSED));
  await noteChanges(client, "reopened", people("NULL", "NULL", REOPENED));
  await noteChanges(client, "moved", people("NULL", `'from case ' || ${CASES_LEFT}`, MOVED));
  await noteChanges(
    client,
    "programs",
    people("NULL", "NULL", `NOT (${CLOSED} OR ${REOPENED} OR ${MOVED})`),
  );
}

/** Their alerts go to Unassigned. Call it after the new spells are saved. */
export function noteWorkersWhoLeft({ client }: ImportContext): Promise<void> {
  return noteChanges(
    client,
    "worker-left",
    `SELECT NULL, c.id, c.worker FROM incoming_case JOIN agency_case c USING (number)
     JOIN app_user u ON u.username = c.worker
     WHERE NOT ${canOwnAlerts("u")}
       AND EXISTS (SELECT FROM membership WHERE case_id = c.id AND status <> 'closed')`,
  );
}
