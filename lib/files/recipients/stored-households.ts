import type { PoolClient } from "pg";
import { decryptText, hashSsn } from "@/lib/access/encryption";
import { type CaseId, caseNumbersFor } from "@/lib/core/exchanges/recipients/case-id";
import type { AidHistory } from "@/lib/core/rules/spells";
import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";

export interface StoredCase {
  id: number;
  number: string;
  address: string | null;
  city: string | null;
  zip: string | null;
}

export interface StoredPerson {
  id: number;
  externalId: string;
  lastName: string;
  firstName: string | null;
  middleName: string | null;
  dob: Day;
  sex: string | null;
  ssn: string | null;
  protected: boolean;
  memberships: (AidHistory & { caseId: number })[];
}

export const CASES = "SELECT id, number, address, city, zip FROM agency_case";

const PEOPLE = `
  SELECT id, external_id AS "externalId", last_name AS "lastName", first_name AS "firstName",
    middle_name AS "middleName", dob, sex, sealed_ssn AS ssn, protected,
    ARRAY(
      SELECT json_build_object('caseId', case_id, 'programs', programs, 'status', status, 'spells', spells,
        'aid', json_build_object('start', aid_start, 'end', aid_end))
      FROM membership WHERE person_id = person.id
    ) AS memberships
  FROM person
  WHERE id IN (
    SELECT person_id FROM membership WHERE case_id = ANY($1)
    UNION SELECT id FROM person WHERE ssn_hash = ANY($2)
    UNION SELECT person_named(unnest($3::text[]))
  )
  ORDER BY id`;

/** The case that each of the file's case ids means, where we have one. */
export async function findCases(
  client: PoolClient,
  ids: readonly CaseId[],
  ownCounty: string,
): Promise<(StoredCase | undefined)[]> {
  const numbers = ids.map((id) => caseNumbersFor(id, ownCounty));
  const { rows } = await client.query<StoredCase>(`${CASES} WHERE number = ANY($1)`, [
    numbers.flat(),
  ]);
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  return numbers.map((each) => each.map((number) => byNumber.get(number)).find(Boolean));
}

/** Everyone who is on one of the cases, or has one of the SSNs or person ids. */
export async function loadPeople(
  client: PoolClient,
  caseIds: readonly number[],
  ssns: readonly string[] = [],
  personIds: readonly string[] = [],
): Promise<StoredPerson[]> {
  const { rows } = await client.query<Omit<StoredPerson, "ssn"> & { ssn: Buffer | null }>(PEOPLE, [
    caseIds,
    ssns.map(hashSsn),
    personIds,
  ]);
  return rows.map((row) => ({ ...row, ssn: decryptText(row.ssn) }));
}

export interface Member {
  person: StoredPerson;
  aidStatus: AidHistory;
}

export function membersByCase(people: readonly StoredPerson[]): Map<number, Member[]> {
  const members = people.flatMap((person) =>
    person.memberships.map((aidStatus) => ({ person, aidStatus })),
  );
  return groupBy(members, ({ aidStatus }) => aidStatus.caseId);
}
