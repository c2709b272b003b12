import type { Pool, PoolClient } from "pg";
import { decryptJson } from "@/lib/access/encryption";
import { loadClientsAsOne } from "@/lib/caseload/load-clients";
import { ORDINARY_TABLES, recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import type { Origin } from "@/lib/casework/alerts/write-drafts";
import type { Client } from "@/lib/core/rules/client";
import type { Fact, RecordRef } from "@/lib/core/rules/facts";
import type { Situation } from "@/lib/core/rules/rule";
import { withRelatedTopics } from "@/lib/core/rules/totals";
import { distinct, groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { ANY_GIVEN_ID } from "@/lib/platform/execute";

/** What the exchanges have said about a batch of people, still encrypted. */
export interface EncryptedPast {
  records: Map<number, (RecordRef & { asOf: Day; encrypted: Buffer })[]>;
  /** The people with an unfinished alert about a claim that has not answered. */
  awaited: Set<number>;
}

const AWAITED = `
  SELECT person_id AS id FROM alert
  WHERE person_id = ${ANY_GIVEN_ID} AND matter = 'review:unanswered' AND closed_on IS NULL`;

export async function loadPast(
  client: Pool | PoolClient,
  origin: Origin,
  personIds: readonly number[],
  topics: readonly string[],
): Promise<EncryptedPast> {
  // Tax data is compared with everything else, but nothing else is compared with tax data.
  const selects = distinct([ORDINARY_TABLES, recordTablesFor(origin)]).map(
    (tables) => `
      SELECT person_id AS "personId", file_id AS "fileId", line, as_of AS "asOf",
             sealed_facts AS encrypted
      FROM ${tables.record} WHERE person_id = ${ANY_GIVEN_ID} AND topics && $2
        AND former_ssn_hash IS NULL`,
  );
  const records = await client.query<RecordRef & { asOf: Day; encrypted: Buffer }>(
    selects.join(" UNION ALL "),
    [personIds, withRelatedTopics(topics)],
  );
  const awaited = await client.query<{ id: number }>(AWAITED, [personIds]);
  return {
    records: groupBy(records.rows, (row) => row.personId),
    awaited: new Set(awaited.rows.map(({ id }) => id)),
  };
}

export function situationOf(client: Client, past: EncryptedPast, origin: Origin): Situation {
  const records = (past.records.get(client.id) ?? []).map((row) => {
    const { personId, fileId, line, asOf, encrypted } = row;
    const isNews = fileId === origin.fileId;
    return { ref: { personId, fileId, line }, asOf, isNews, facts: decryptJson<Fact[]>(encrypted) };
  });
  const { policy, receivedOn, recheckFor } = origin;
  const reported = past.awaited.has(client.id) ? "reported" : undefined;
  const claimWait = recheckFor === "unanswered" ? "overdue" : reported;
  return { client, records, claimWait, policy, receivedOn };
}

/** What the rules need to know about a batch of people, in a fixed number of queries. */
export async function loadSituations(
  client: Pool | PoolClient,
  origin: Origin,
  personIds: readonly number[],
  topics: readonly string[],
): Promise<Situation[]> {
  const clients = await loadClientsAsOne(client, personIds);
  const past = await loadPast(client, origin, personIds, topics);
  return personIds.map((id) => situationOf(clients.get(id)!, past, origin));
}
