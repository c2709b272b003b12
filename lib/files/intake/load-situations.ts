import type { Pool, PoolClient } from "pg";
import { unsealJson } from "@/lib/access/encryption";
import { loadClients } from "@/lib/caseload/load-clients";
import { ORDINARY, shelfFor } from "@/lib/caseload/stored-records/shelves";
import type { Origin } from "@/lib/casework/alerts/write-drafts";
import type { Client } from "@/lib/core/rules/client";
import type { Fact, RecordRef } from "@/lib/core/rules/facts";
import type { Situation } from "@/lib/core/rules/rule";
import { withRelatedTopics } from "@/lib/core/rules/totals";
import { distinct, groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { ANY_GIVEN_ID } from "@/lib/platform/execute";

/** What the exchanges have said about a batch of people, still encrypted. */
export interface SealedPast {
  records: Map<number, (RecordRef & { asOf: Day; sealed: Buffer })[]>;
  lastColas: Map<number, Buffer>;
}

const LAST_COLAS = `
  SELECT DISTINCT ON (person_id) person_id AS "personId", sealed_finding AS sealed
  FROM cleared_result WHERE person_id = ${ANY_GIVEN_ID} AND rule = 'cola' AND reopened_as IS NULL
  ORDER BY person_id, id DESC`;

export async function loadPast(
  client: Pool | PoolClient,
  origin: Origin,
  personIds: readonly number[],
  topics: readonly string[],
): Promise<SealedPast> {
  // Tax data is compared with everything else, but nothing else is compared with tax data.
  const selects = distinct([ORDINARY, shelfFor(origin)]).map(
    (shelf) => `
      SELECT person_id AS "personId", file_id AS "fileId", line, as_of AS "asOf",
             sealed_facts AS sealed
      FROM ${shelf.record} WHERE person_id = ${ANY_GIVEN_ID} AND topics && $2`,
  );
  const records = await client.query<RecordRef & { asOf: Day; sealed: Buffer }>(
    selects.join(" UNION ALL "),
    [personIds, withRelatedTopics(topics)],
  );
  const colas = await client.query<{ personId: number; sealed: Buffer }>(LAST_COLAS, [personIds]);
  return {
    records: groupBy(records.rows, (row) => row.personId),
    lastColas: new Map(colas.rows.map(({ personId, sealed }) => [personId, sealed])),
  };
}

export function situationOf(client: Client, past: SealedPast, origin: Origin): Situation {
  const records = (past.records.get(client.id) ?? []).map((row) => {
    const { personId, fileId, line, asOf, sealed } = row;
    const isNews = fileId === origin.fileId;
    return { ref: { personId, fileId, line }, asOf, isNews, facts: unsealJson<Fact[]>(sealed) };
  });
  const cola = past.lastColas.get(client.id);
  const { policy, receivedOn } = origin;
  return { client, records, lastCola: cola ? unsealJson(cola) : null, policy, receivedOn };
}

/** What the rules need to know about a batch of people, in a fixed number of queries. */
export async function loadSituations(
  client: Pool | PoolClient,
  origin: Origin,
  personIds: readonly number[],
  topics: readonly string[],
): Promise<Situation[]> {
  const clients = await loadClients(client, personIds);
  const past = await loadPast(client, origin, personIds, topics);
  return personIds.map((id) => situationOf(clients.get(id)!, past, origin));
}
