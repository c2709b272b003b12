// Keeps unfinished alerts with their people: on the right case, programs, worker and address.
import { isDeepStrictEqual } from "node:util";
import { decryptJson } from "@/lib/access/encryption";
import { compareCaseNumbers } from "@/lib/core/rules/client";
import { type Finding, peopleIn } from "@/lib/core/rules/findings";
import {
  type PlaceOnCase,
  type Placement,
  placeHouseholdAlert,
  placePersonAlert,
} from "@/lib/core/rules/place-alert";
import { leadingStatus } from "@/lib/core/rules/programs";
import { distinct, inBatches } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { ANY_GIVEN_ID, type AnyTransaction, execute, selectRows } from "@/lib/platform/execute";
import { casesOfPerson } from "./load-clients";
import { reassignAlerts } from "./reassign-alerts";

const ALERTS_PER_BATCH = 1000;

interface AlertRow extends Placement {
  id: number;
  personId: number | null;
  encryptedFinding: string;
  /** Everyone on its case, when it is about a whole case. */
  members: number[];
  worked: boolean;
  completed: boolean;
}

const ALERTS = `
  SELECT id, person_id AS "personId", case_id AS "caseId", moved_to_case_id AS "movedToCaseId",
    programs, case_state AS "caseState", encode(sealed_finding, 'hex') AS "encryptedFinding",
    ARRAY(SELECT case_id FROM alert_case WHERE alert_id = a.id) AS "caseIds",
    ARRAY(SELECT person_id FROM membership WHERE case_id = a.case_id AND a.person_id IS NULL) AS members,
    coalesce(contacted_on, third_party_asked_on, verified_on, notice_on) IS NOT NULL AS worked,
    completed_on IS NOT NULL AS completed
  FROM alert a WHERE id = ${ANY_GIVEN_ID} AND closed_on IS NULL ORDER BY id FOR NO KEY UPDATE`;

const PEOPLE = `
  SELECT id, ${casesOfPerson(", 'statuses', ARRAY(SELECT status FROM membership WHERE case_id = c.id)")} AS cases
  FROM person WHERE id = ${ANY_GIVEN_ID}`;

const SAVE = `
  WITH placed AS (
    SELECT placed.*, placed."caseState" <> alert.case_state AS restated,
      nullif(coalesce("movedToCaseId", "caseId"), coalesce(moved_to_case_id, case_id)) AS new_home
    FROM json_to_recordset($1::text::json) AS placed
      (id int, "caseId" int, "movedToCaseId" int, "caseIds" int[], programs program[], "caseState" text)
    JOIN alert USING (id)),
  listed AS (
    INSERT INTO alert_case (alert_id, case_id) SELECT id, unnest("caseIds") FROM placed
    ON CONFLICT DO NOTHING),
  changed AS (
    UPDATE alert
    SET case_id = "caseId", moved_to_case_id = "movedToCaseId", programs = placed.programs,
        case_state = "caseState", closed_case = closed_case AND "caseState" = 'closed',
        version = version + 1
    FROM placed WHERE alert.id = placed.id)
  INSERT INTO alert_event (alert_id, type, happened_on, detail)
  SELECT placed.id, 'case-changed', $2::text::date, jsonb_strip_nulls(jsonb_build_object(
    'caseNumber', home.number, 'caseState', CASE WHEN restated THEN "caseState" END))
  FROM placed LEFT JOIN agency_case home ON home.id = new_home
  WHERE $3::bool AND (restated OR new_home IS NOT NULL)`;

async function loadPlaces(
  transaction: AnyTransaction,
  personIds: readonly number[],
): Promise<Map<number, PlaceOnCase[]>> {
  type Row = { id: number; cases: (PlaceOnCase & { statuses: string[] })[] };
  const rows = await selectRows<Row>(transaction, PEOPLE, [personIds]);
  const withCaseStatus = ({ statuses, ...place }: Row["cases"][number]): PlaceOnCase => {
    return { ...place, caseStatus: leadingStatus(statuses.map((status) => ({ status }))) };
  };
  return new Map(
    rows.map(({ id, cases }) => [
      id,
      cases.map(withCaseStatus).sort((a, b) => compareCaseNumbers(a.caseNumber, b.caseNumber)),
    ]),
  );
}

function placementOf(row: AlertRow, places: ReadonlyMap<number, PlaceOnCase[]>): Placement {
  const alert = { ...row, finding: decryptJson<Finding>(Buffer.from(row.encryptedFinding, "hex")) };
  if (row.personId !== null) return placePersonAlert(alert, places.get(row.personId)!);
  const named = peopleIn(alert).filter((id) => row.members.includes(id));
  return placeHouseholdAlert(
    alert,
    (named.length > 0 ? named : row.members).map((id) => places.get(id)!),
  );
}

interface Placing {
  today: Day;
  /** Their history has no change to tell of: they have only just been opened, or upgraded. */
  silently?: boolean;
}

export async function placeAlerts(
  transaction: AnyTransaction,
  alertIds: readonly number[],
  { today, silently = false }: Placing,
): Promise<void> {
  for (const batch of inBatches(alertIds, ALERTS_PER_BATCH)) {
    const rows = await selectRows<AlertRow>(transaction, ALERTS, [batch]);
    const places = await loadPlaces(
      transaction,
      distinct(rows.flatMap((row) => row.personId ?? row.members)),
    );
    const changed = rows.flatMap((row) => {
      const placement = placementOf(row, places);
      return isDeepStrictEqual({ ...row, ...placement }, row) ? [] : { ...placement, id: row.id };
    });
    if (changed.length === 0) continue;
    await execute(transaction, SAVE, [JSON.stringify(changed), today, !silently]);
    await reassignAlerts(transaction, { alertIds: changed.map(({ id }) => id) }, today);
  }
}

/** Call it when people's spells have changed. `people` is their ids, or a query for them. */
export async function followPeople(
  transaction: AnyTransaction,
  people: readonly number[] | { query: string },
  today: Day,
): Promise<void> {
  const [ids, values] =
    "query" in people ? [people.query, []] : ["SELECT unnest($1::int[])", [people]];
  // The other members' alerts are among them, because the case may have closed or opened.
  const alerts = await selectRows<{ id: number }>(
    transaction,
    `SELECT id FROM alert WHERE closed_on IS NULL AND person_id IN (${ids})
     UNION
     SELECT id FROM alert WHERE closed_on IS NULL
       AND case_id IN (SELECT case_id FROM membership WHERE person_id IN (${ids}))
     ORDER BY id`,
    values,
  );
  await placeAlerts(
    transaction,
    alerts.map(({ id }) => id),
    { today },
  );
}
