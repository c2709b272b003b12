import { isDeepStrictEqual } from "node:util";
import type { PoolClient } from "pg";
import { decryptJson } from "@/lib/access/encryption";
import { FIRST_OF_SHARED_SSN, loadClients } from "@/lib/caseload/load-clients";
import { type AlertCounts, raiseAlerts } from "@/lib/casework/alerts/raise-alerts";
import type { Result } from "@/lib/core/rules/compare-client";
import { compareDuplicateAid } from "@/lib/core/rules/duplicate-aid";
import { type Finding, typeOf } from "@/lib/core/rules/findings";
import { DESTROYED } from "@/lib/core/rules/findings/remark";
import { compareSharedSsn } from "@/lib/core/rules/identity/shared-ssn";
import { individualsAmong } from "@/lib/core/rules/names/likeness";
import { groupBy, inBatches } from "@/lib/core/values/collections";
import type { ImportContext } from "@/lib/partners/contracts/source";

const GROUPS_PER_BATCH = 1000;

/** The people under each SSN that has several person ids, or is active twice in one program. */
const doubled = (among: string): string => `
  WITH active AS (
    SELECT p.id, p.ssn_hash, m.programs FROM membership m JOIN person p ON p.id = m.person_id
    WHERE m.status <> 'closed' AND ${among}),
  shared AS (
    SELECT ssn_hash FROM person p WHERE ssn_hash IS NOT NULL AND ${among}
    GROUP BY ssn_hash HAVING count(*) > 1)
  SELECT array_agg(p.id ORDER BY ${FIRST_OF_SHARED_SSN}) AS people
  FROM person p JOIN shared USING (ssn_hash) GROUP BY ssn_hash
  UNION ALL
  SELECT ARRAY[id] FROM active, unnest(programs) AS program
  WHERE id IN (SELECT id FROM active GROUP BY id HAVING count(*) > 1)
    AND NOT EXISTS (SELECT FROM shared WHERE ssn_hash = active.ssn_hash)
  GROUP BY id HAVING count(*) > count(DISTINCT program)`;

/** The people named, and whoever shares an SSN with one of them. */
const NAMED = `p.id IN (
  SELECT coalesce(twin.id, named.id) FROM person named LEFT JOIN person twin USING (ssn_hash)
  WHERE named.id IN (SELECT person_named(unnest($1::text[]))))`;

/**
 * Leaves out what a worker has already closed as a wrong match. Such an alert's finding is
 * destroyed, and a caseload alert has no record to remember it by, so it is known by its cases.
 */
async function withoutRejected(client: PoolClient, results: readonly Result[]): Promise<Result[]> {
  const { rows } = await client.query<{
    personId: number;
    matter: string;
    cases: number[];
    encrypted: Buffer;
  }>(
    `SELECT person_id AS "personId", matter, sealed_finding AS encrypted,
            ARRAY(SELECT case_id FROM alert_case WHERE alert_id = alert.id) AS cases
     FROM alert WHERE person_id = ANY($1) AND source = 'caseload' AND status = 'closed'`,
    [results.map((result) => result.personId)],
  );
  const destroyed = rows.filter(({ encrypted }) =>
    isDeepStrictEqual(decryptJson<Finding>(encrypted), DESTROYED),
  );
  const rejected = groupBy(destroyed, (alert): number | null => alert.personId);
  return results.filter(
    ({ personId, finding, cases }) =>
      !rejected
        .get(personId)
        ?.some(
          (alert) =>
            alert.matter === typeOf(finding).matter(finding) &&
            cases.every(({ caseId }) => alert.cases.includes(caseId)),
        ),
  );
}

/**
 * After a file it looks at the whole caseload, since time alone makes an overlap long. That would
 * be too slow for each API request. The caller holds the lock.
 */
export async function raiseDuplicateAid(intake: ImportContext): Promise<AlertCounts> {
  const { client, file, request, policy, today } = intake;
  const { rows } = await client.query<{ people: number[] }>(
    doubled(request ? NAMED : "true"),
    request && [request.personIds],
  );
  const results: Result[] = [];
  for (const groups of inBatches(rows, GROUPS_PER_BATCH)) {
    const clients = await loadClients(
      client,
      groups.flatMap((group) => group.people),
    );
    for (const { people } of groups) {
      const group = people.map((id) => clients.get(id)!);
      results.push(
        ...compareSharedSsn(group),
        ...individualsAmong(group).flatMap((ids) => compareDuplicateAid(ids, today, policy) ?? []),
      );
    }
  }
  const origin = {
    source: "caseload",
    fileId: request ? null : file.id,
    receivedOn: file.receivedOn,
    runOn: null,
    policy,
    today,
  };
  return raiseAlerts(client, { ...origin, newsOnly: true }, await withoutRejected(client, results));
}
