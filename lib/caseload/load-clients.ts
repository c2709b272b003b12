import type { Pool, PoolClient } from "pg";
import { canOwnAlerts } from "@/lib/access/alert-owner";
import { decryptText } from "@/lib/access/encryption";
import { type Client, compareCaseNumbers } from "@/lib/core/rules/client";
import { ANY_GIVEN_ID } from "@/lib/platform/execute";

/** SQL for the `Participation`s of the row named `person`. `more` adds keys and values to each. */
export function casesOfPerson(more = ""): string {
  return `array_to_json(ARRAY(
    SELECT json_build_object(
      'caseId', c.id, 'caseNumber', c.number, 'officeId', c.office_id,
      'worker', CASE WHEN ${canOwnAlerts("u")} THEN c.worker END,
      'programs', m.programs, 'status', m.status, 'spells', m.spells,
      'aid', json_build_object('start', m.aid_start, 'end', m.aid_end)${more})
    FROM membership m
    JOIN agency_case c ON c.id = m.case_id
    LEFT JOIN app_user u ON u.username = c.worker
    WHERE m.person_id = person.id))`;
}

const CLIENTS = `
  SELECT id, last_name AS "lastName", first_name AS "firstName", dob, student, protected,
    ${casesOfPerson()} AS cases,
    array_to_json(ARRAY(
      SELECT json_build_object(
        'type', type, 'payer', payer, 'payerId', encode(sealed_payer_id, 'hex'),
        'monthlyAmount', monthly_amount, 'start', start_on, 'end', end_on)
      FROM income WHERE person_id = person.id)) AS income
  FROM person WHERE id = ${ANY_GIVEN_ID}`;

/** People as the rules see them, in one query however many there are. It checks no scope. */
export async function loadClients(
  database: Pool | PoolClient,
  personIds: readonly number[],
): Promise<Map<number, Client>> {
  if (personIds.length === 0) return new Map();
  const { rows } = await database.query<Client>({ name: "clients", text: CLIENTS }, [personIds]);
  for (const { cases, income } of rows) {
    cases.sort((a, b) => compareCaseNumbers(a.caseNumber, b.caseNumber));
    for (const row of income) row.payerId &&= decryptText(Buffer.from(row.payerId, "hex"));
  }
  return new Map(rows.map((client) => [client.id, client]));
}

/** The ids of everyone on each case. */
export async function loadMembers(
  database: Pool | PoolClient,
  caseIds: readonly number[],
): Promise<Map<number, number[]>> {
  const { rows } = await database.query<{ caseId: number; people: number[] }>(
    `SELECT case_id AS "caseId", array_agg(person_id ORDER BY person_id) AS people
     FROM membership WHERE case_id = ${ANY_GIVEN_ID} GROUP BY case_id`,
    [caseIds],
  );
  return new Map(rows.map(({ caseId, people }) => [caseId, people]));
}
