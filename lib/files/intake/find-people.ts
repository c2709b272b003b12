import { HASH_LENGTH, hashSsn } from "@/lib/access/encryption";
import type { Reading } from "@/lib/core/exchanges/exchange";
import { namesAgree } from "@/lib/core/rules/names";
import type { Day } from "@/lib/core/values/day";
import { sidePool } from "@/lib/platform/database";
import { mapWithPauses } from "@/lib/platform/map-with-pauses";

export interface FoundPerson {
  id: number;
  lastName: string;
  firstName: string | null;
  dob: Day;
  /** Fingerprints, in hex, of records that a worker found to be about someone else. */
  rejected: string[] | null;
}

function peopleFor(asked: string, condition: string): string {
  return `
  SELECT asked.position::int, p.id, p.last_name AS "lastName", p.first_name AS "firstName", p.dob,
         r.rejected
  FROM ${asked}
  JOIN person p ON ${condition}
  LEFT JOIN LATERAL (SELECT array_agg(encode(fingerprint, 'hex')) AS rejected
                     FROM rejected_record WHERE person_id = p.id) r ON true`;
}

/** The hashes come joined, because a list of bytes is slow to write and to parse. */
const BY_SSN = peopleFor(
  "unnest($1::int[]) WITH ORDINALITY AS asked (position, n)",
  `p.ssn_hash = substr($2::bytea, (n::int - 1) * ${HASH_LENGTH} + 1, ${HASH_LENGTH})`,
);

/** A record with another SSN than the person's is someone else's, whatever id it carries. */
const BY_PERSON_ID = peopleFor(
  "unnest($1::int[], $2::text[], $3::bool[]) AS asked (position, external_id, has_ssn)",
  "p.id = person_named(asked.external_id) AND (p.ssn_hash IS NULL OR NOT asked.has_ssn)",
);

/** Where several people share an SSN, the record is for those whose name it has. */
function narrowByName(reading: Reading, people: FoundPerson[]): FoundPerson[] {
  if (people.length < 2) return people;
  const named = people.filter((person) => namesAgree(reading, person));
  return named.length > 0 ? named : people;
}

/** The people whom each record is about, in the records' order. Usually one or none. */
export async function findPeople(readings: readonly Reading[]): Promise<FoundPerson[][]> {
  const found = readings.map((): FoundPerson[] => []);
  async function lookUp(sql: string, positions: number[], ...columns: unknown[]): Promise<void> {
    if (positions.length === 0) return;
    const { rows } = await sidePool().query<FoundPerson & { position: number }>(sql, [
      positions,
      ...columns,
    ]);
    for (const row of rows) found[row.position]!.push(row);
  }

  const all = [...readings.keys()];
  const withSsn = all.filter((at) => readings[at]!.ssn !== null);
  const hashes = await mapWithPauses(withSsn, (at) => hashSsn(readings[at]!.ssn!));
  await lookUp(BY_SSN, withSsn, Buffer.concat(hashes));
  const withId = all.filter((at) => readings[at]!.personId && found[at]!.length === 0);
  await lookUp(
    BY_PERSON_ID,
    withId,
    withId.map((at) => readings[at]!.personId),
    withId.map((at) => readings[at]!.ssn !== null),
  );
  return readings.map((reading, at) => narrowByName(reading, found[at]!));
}
