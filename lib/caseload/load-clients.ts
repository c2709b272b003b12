import { canOwnAlerts } from "@/lib/access/alert-owner";
import { decryptText } from "@/lib/access/encryption";
import { parseClaim } from "@/lib/core/exchanges/sves/request-edits";
import { type Client, compareCaseNumbers } from "@/lib/core/rules/client";
import { asOneMember } from "@/lib/core/rules/identity/shared-ssn";
import { ANY_GIVEN_ID, type AnyTransaction, selectRows } from "@/lib/platform/execute";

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
  SELECT id, last_name AS "lastName", first_name AS "firstName", middle_name AS "middleName", dob,
    student, protected, encode(sealed_claim_number, 'hex') AS "encryptedClaim",
    ARRAY(SELECT other.id FROM person other WHERE other.ssn_hash = person.ssn_hash AND other.id <> person.id) AS "sameSsn",
    ${casesOfPerson()} AS cases,
    array_to_json(ARRAY(
      SELECT json_build_object(
        'type', type, 'payer', payer, 'payerId', encode(sealed_payer_id, 'hex'),
        'monthlyAmount', monthly_amount, 'start', start_on, 'end', end_on)
      FROM income WHERE person_id = person.id)) AS income
  FROM person WHERE id = ${ANY_GIVEN_ID}`;

type ClientRow = Client & { encryptedClaim: string | null; sameSsn: number[] };

async function selectClients(
  database: AnyTransaction,
  personIds: readonly number[],
): Promise<{ clients: Map<number, Client>; sharing: Map<number, number[]> }> {
  const [clients, sharing] = [new Map<number, Client>(), new Map<number, number[]>()];
  if (personIds.length === 0) return { clients, sharing };
  const rows =
    "query" in database
      ? (await database.query<ClientRow>({ name: "clients", text: CLIENTS }, [personIds])).rows
      : await selectRows<ClientRow>(database, CLIENTS, [personIds]);
  for (const { encryptedClaim, sameSsn, ...client } of rows) {
    client.cases.sort((a, b) => compareCaseNumbers(a.caseNumber, b.caseNumber));
    for (const row of client.income) row.payerId &&= decryptText(Buffer.from(row.payerId, "hex"));
    if (encryptedClaim) client.claim = parseClaim(decryptText(Buffer.from(encryptedClaim, "hex"))!);
    if (sameSsn.length > 0) sharing.set(client.id, sameSsn);
    clients.set(client.id, client);
  }
  return { clients, sharing };
}

/** People as the rules see them, in one query however many there are. It checks no scope. */
export async function loadClients(
  database: AnyTransaction,
  personIds: readonly number[],
): Promise<Map<number, Client>> {
  return (await selectClients(database, personIds)).clients;
}

/** The same for a comparison, in which a person who is on a case twice counts once. */
export async function loadClientsAsOne(
  database: AnyTransaction,
  personIds: readonly number[],
): Promise<Map<number, Client>> {
  const { clients, sharing } = await selectClients(database, personIds);
  const others = await loadClients(database, [...sharing.values()].flat());
  for (const [id, sameSsn] of sharing) {
    clients.set(
      id,
      asOneMember(
        clients.get(id)!,
        sameSsn.flatMap((other) => others.get(other) ?? []),
      ),
    );
  }
  return clients;
}

/** The ids of everyone on each case. */
export async function loadMembers(
  database: AnyTransaction,
  caseIds: readonly number[],
): Promise<Map<number, number[]>> {
  const rows = await selectRows<{ caseId: number; people: number[] }>(
    database,
    `SELECT case_id AS "caseId", array_agg(person_id ORDER BY person_id) AS people
     FROM membership WHERE case_id = ${ANY_GIVEN_ID} GROUP BY case_id`,
    [[...caseIds]],
  );
  return new Map(rows.map(({ caseId, people }) => [caseId, people]));
}

/** Orders the rows named `p` that share an SSN: the active ones first, then by person id. */
export const FIRST_OF_SHARED_SSN = `
  NOT EXISTS (SELECT FROM membership WHERE person_id = p.id AND status <> 'closed'),
  case_sort_key(p.external_id) COLLATE "C"`;
