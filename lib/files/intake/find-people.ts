import { HASH_LENGTH, hashSsn } from "@/lib/access/encryption";
import { FIRST_OF_SHARED_SSN } from "@/lib/caseload/load-clients";
import { SUBJECT_COLUMNS, type SubjectRow } from "@/lib/caseload/stored-records/verdicts";
import type { Reading } from "@/lib/core/exchanges/exchange";
import { whomItNames } from "@/lib/core/rules/names/likeness";
import { sidePool } from "@/lib/platform/database";
import { mapWithPauses } from "@/lib/platform/map-with-pauses";

export interface FoundPerson extends SubjectRow {
  /** The record's own SSN, when it is nobody's and the person was found by the number that we sent. */
  otherSsn?: string | null;
}

function peopleFor(asked: string, condition: string): string {
  return `SELECT asked.position::int, ${SUBJECT_COLUMNS} FROM ${asked} JOIN person p ON ${condition}`;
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

const SENT_BY_CLAIM = peopleFor(
  "unnest($1::int[], $2::text[]) AS asked (position, external_id)",
  `p.id = person_named(asked.external_id) AND EXISTS (
     SELECT FROM bendex_enrollment WHERE person_id = p.id AND sealed_claim IS NOT NULL)`,
);

/** Among people who share an SSN, a record that could be either's is held on the lowest id. */
async function narrowByName(reading: Reading, people: FoundPerson[]): Promise<FoundPerson[]> {
  const named = whomItNames(reading, people);
  if (named.length > 0) return named;
  const { rows } = await sidePool().query<{ id: number }>(
    `SELECT id FROM person p WHERE id = ANY($1) ORDER BY ${FIRST_OF_SHARED_SSN} LIMIT 1`,
    [people.map(({ id }) => id)],
  );
  return [{ ...people.find(({ id }) => id === rows[0]!.id)!, eithers: true }];
}

/** The people whom each record is about, in the records' order. Usually one or none. */
export async function findPeople(readings: readonly Reading[]): Promise<FoundPerson[][]> {
  const found = readings.map((): FoundPerson[] => []);
  const open = (test: (reading: Reading) => unknown): number[] =>
    [...readings.keys()].filter((at) => found[at]!.length === 0 && test(readings[at]!));
  const idsAt = (positions: number[]): unknown[] => positions.map((at) => readings[at]!.personId);

  async function lookUp(sql: string, positions: number[], ...columns: unknown[]): Promise<void> {
    if (positions.length === 0) return;
    const { rows } = await sidePool().query<FoundPerson & { position: number }>(sql, [
      positions,
      ...columns,
    ]);
    for (const row of rows) found[row.position]!.push(row);
  }
  async function bySsn(field: "ssn" | "ssnSent"): Promise<void> {
    const positions = open((reading) => reading[field]);
    const hashes = await mapWithPauses(positions, (at) => hashSsn(readings[at]![field]!));
    await lookUp(BY_SSN, positions, Buffer.concat(hashes));
  }

  const mayEcho = open(({ ssnMayEcho, personId }) => ssnMayEcho && personId);
  await lookUp(SENT_BY_CLAIM, mayEcho, idsAt(mayEcho));
  await bySsn("ssn");

  const underOtherSsn = open(({ ssnSent }) => ssnSent);
  await lookUp(SENT_BY_CLAIM, underOtherSsn, idsAt(underOtherSsn));
  await bySsn("ssnSent");
  for (const at of underOtherSsn)
    for (const person of found[at]!) person.otherSsn = readings[at]!.ssn;

  const withId = open(({ personId }) => personId);
  const haveSsn = withId.map((at) => readings[at]!.ssn !== null);
  await lookUp(BY_PERSON_ID, withId, idsAt(withId), haveSsn);
  for (const [at, people] of found.entries()) {
    if (people.length > 1) found[at] = await narrowByName(readings[at]!, people);
  }
  return found;
}
