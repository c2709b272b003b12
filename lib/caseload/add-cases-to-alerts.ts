import { canOwnAlerts } from "@/lib/access/alert-owner";
import { decryptJson } from "@/lib/access/encryption";
import { type Participation, compareCaseNumbers, programsOf } from "@/lib/core/rules/client";
import type { Finding } from "@/lib/core/rules/findings";
import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { type AnyTransaction, execute } from "@/lib/platform/execute";
import { concernsCase } from "./concerns-case";

/** An active case of an alert's person that the alert does not list. */
interface Unlisted extends Omit<Participation, "status"> {
  alertId: number;
  encrypted: Uint8Array;
  lowestSoFar: string;
}

/** The caseload's own alerts are left out: they list the cases that the import finds doubled. */
const UNLISTED = `
  SELECT a.id AS "alertId", a.sealed_finding AS encrypted, own.number AS "lowestSoFar",
         c.id AS "caseId", c.number AS "caseNumber", u.username AS worker,
         to_json(m.programs) AS programs, json_build_object('start', m.aid_start, 'end', m.aid_end) AS aid
  FROM alert a
  JOIN membership m ON m.person_id = a.person_id AND m.case_id <> a.case_id AND m.status <> 'closed'
  JOIN agency_case own ON own.id = a.case_id
  JOIN agency_case c ON c.id = m.case_id
  LEFT JOIN app_user u ON u.username = c.worker AND ${canOwnAlerts("u")}
  WHERE a.closed_on IS NULL AND a.source <> 'caseload'
    AND ($1::int[] IS NULL OR a.person_id = ANY($1::int[]))
    AND NOT EXISTS (SELECT FROM alert_case WHERE alert_id = a.id AND case_id = m.case_id)
  ORDER BY a.id FOR NO KEY UPDATE OF a`;

const ADD = `
  WITH added AS (
    SELECT added.*, lower_case IS NOT NULL AND added.worker IS DISTINCT FROM alert.worker AS moves
    FROM json_to_recordset($1::text::json)
      AS added (id int, cases int[], programs program[], lower_case int, worker text)
    JOIN alert USING (id)),
  listed AS (
    INSERT INTO alert_case (alert_id, case_id) SELECT id, unnest(cases) FROM added
    ON CONFLICT DO NOTHING),
  changed AS (
    UPDATE alert
    SET case_id = coalesce(lower_case, case_id), version = version + 1,
        worker = CASE WHEN moves THEN added.worker ELSE alert.worker END,
        programs = ARRAY(SELECT DISTINCT unnest(alert.programs || added.programs) ORDER BY 1)
    FROM added WHERE alert.id = added.id
    RETURNING alert.id, alert.worker, moves)
  INSERT INTO alert_event (alert_id, type, happened_on, detail)
  SELECT id, 'assigned', $2::text::date, jsonb_build_object('worker', worker) FROM changed WHERE moves`;

async function findUnlisted(
  transaction: AnyTransaction,
  personIds: readonly number[] | null,
): Promise<Unlisted[]> {
  return "$queryRawUnsafe" in transaction
    ? transaction.$queryRawUnsafe<Unlisted[]>(UNLISTED, personIds)
    : (await transaction.query<Unlisted>(UNLISTED, [personIds])).rows;
}

/**
 * Lists on people's unfinished alerts the cases that they have joined since. When one of those has
 * the lowest number, the alert goes to its worker. The clock stays.
 */
export async function addCasesToAlerts(
  transaction: AnyTransaction,
  people: readonly number[] | "everyone",
  today: Day,
): Promise<void> {
  const unlisted = await findUnlisted(transaction, people === "everyone" ? null : people);
  const concerned = unlisted
    .filter((each) => concernsCase(decryptJson<Finding>(each.encrypted), each))
    .sort((a, b) => compareCaseNumbers(a.caseNumber, b.caseNumber));
  const added = [...groupBy(concerned, (each) => each.alertId)].map(([id, cases]) => {
    const { caseId, caseNumber, lowestSoFar, worker } = cases[0]!;
    return {
      id,
      cases: cases.map((each) => each.caseId),
      programs: programsOf(cases),
      lower_case: compareCaseNumbers(caseNumber, lowestSoFar) < 0 ? caseId : null,
      worker,
    };
  });
  if (added.length > 0) await execute(transaction, ADD, [JSON.stringify(added), today]);
}
