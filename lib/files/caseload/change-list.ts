// What a file changes is noted in the temporary table `change` as it happens, and summed up at the end.
import type { PoolClient } from "pg";
import { decryptText } from "@/lib/access/encryption";
import { shownPersonId } from "@/lib/caseload/masks";
import { normalizeSsn } from "@/lib/core/values/ssn";
import {
  CHANGE_LABELS,
  type ChangeGroup,
  type ChangeKind,
  MOST_EXAMPLES,
} from "@/lib/partners/contracts/changes";

export async function startChangeList(client: PoolClient): Promise<void> {
  await client.query(
    "CREATE TEMP TABLE change (kind text, person_id int, case_id int, detail text) ON COMMIT DROP",
  );
}

/** `query` selects a person id, a case id and a detail, any of which may be null. */
export async function noteChanges(
  client: PoolClient,
  kind: ChangeKind,
  query: string,
  values: unknown[] = [],
): Promise<void> {
  await client.query(
    `INSERT INTO change SELECT '${kind}', person_id::int, case_id::int, detail::text
     FROM (${query}) AS found (person_id, case_id, detail)`,
    values,
  );
}

/** A person's case is the lowest-numbered one on which they are active, else the lowest of all. */
const EXAMPLES = `
  SELECT p.external_id AS "externalId", p.sealed_ssn AS "encryptedSsn", detail,
    coalesce((SELECT number FROM agency_case WHERE id = first.case_id),
             (SELECT number FROM membership m JOIN agency_case c ON c.id = m.case_id
              WHERE m.person_id = p.id ORDER BY m.status = 'closed', sort_key LIMIT 1)) AS "caseNumber"
  FROM (SELECT * FROM change WHERE kind = $1 ORDER BY person_id, case_id LIMIT ${MOST_EXAMPLES}) first
  LEFT JOIN person p ON p.id = first.person_id
  ORDER BY first.person_id, first.case_id`;

interface ExampleRow {
  externalId: string | null;
  encryptedSsn: Buffer | null;
  caseNumber: string | null;
  detail: string | null;
}

export async function readChangeList(client: PoolClient): Promise<ChangeGroup[]> {
  const counts = await client.query<{ kind: ChangeKind; count: number }>(
    "SELECT kind, count(*) FROM change GROUP BY kind",
  );
  const groups: ChangeGroup[] = [];
  for (const kind of Object.keys(CHANGE_LABELS) as ChangeKind[]) {
    const count = counts.rows.find((row) => row.kind === kind)?.count;
    if (!count) continue;
    const { rows } = await client.query<ExampleRow>(EXAMPLES, [kind]);
    const examples = rows.map(({ externalId, encryptedSsn, caseNumber, detail }) => {
      // An id that is an SSN stays one after the person's SSN has been corrected.
      const ssn =
        kind === "ssn-corrected" && externalId
          ? normalizeSsn(externalId)
          : decryptText(encryptedSsn);
      return { personId: externalId && shownPersonId(externalId, ssn), caseNumber, detail };
    });
    groups.push({ kind, count, examples });
  }
  return groups;
}
