import type { PoolClient } from "pg";
import { decryptJson } from "@/lib/access/encryption";
import { claimsOnRecord } from "@/lib/core/rules/claims";
import {
  type Fact,
  type KnownRecord,
  type RecordRef,
  evidenceOf,
  refKey,
} from "@/lib/core/rules/facts";
import { distinct, groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";

export const IS_ON_AID = "person_id IN (SELECT person_id FROM membership WHERE status <> 'closed')";

function stillCurrent(records: readonly KnownRecord[]): { ref: RecordRef; fact: Fact }[] {
  const incomes = distinct(evidenceOf(records, "benefit").map(({ fact }) => fact.income));
  const claims = incomes.flatMap((income) => {
    const { claims: named, checks } = claimsOnRecord(records, income);
    return [...named, ...checks];
  });
  return [...claims, ...evidenceOf(records, "medicare").slice(-1)];
}

/**
 * SSA reports a claim only when it changes. Forgetting a client's latest word on one would make news
 * of another claim look like their whole income. Gives those facts, by record.
 */
export async function currentFacts(
  client: PoolClient,
  due: readonly (RecordRef & { topics: string[] })[],
): Promise<Map<string, { fact: Fact }[]>> {
  const { rows } = await client.query<RecordRef & { asOf: Day; encrypted: Buffer }>(
    `SELECT person_id AS "personId", file_id AS "fileId", line, as_of AS "asOf", sealed_facts AS encrypted
     FROM exchange_record WHERE person_id = ANY($1) AND topics && $2 AND former_ssn_hash IS NULL AND ${IS_ON_AID}`,
    [distinct(due.map((each) => each.personId)), distinct(due.flatMap((each) => each.topics))],
  );
  const records = rows.map(({ asOf, encrypted, ...ref }): KnownRecord => {
    return { ref, asOf, facts: decryptJson(encrypted) };
  });
  const byPerson = groupBy(records, ({ ref }) => ref.personId);
  return groupBy([...byPerson.values()].flatMap(stillCurrent), ({ ref }) => refKey(ref));
}
