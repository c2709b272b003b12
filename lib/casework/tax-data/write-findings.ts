import type { PoolClient } from "pg";
import { encryptJson } from "@/lib/access/encryption";
import type { Result } from "@/lib/core/rules/compare-client";
import type { Finding } from "@/lib/core/rules/findings";

export async function writeTaxFindings(
  client: PoolClient,
  source: string,
  alerts: readonly { id: number; finding: Finding; results: readonly Result[] }[],
): Promise<void> {
  const rows = alerts.map(({ id, finding, results }) => ({
    id,
    encrypted: encryptJson(finding).toString("hex"),
    records: results.flatMap((result) => result.records),
  }));
  await client.query(
    `INSERT INTO tax_finding (alert_id, source, sealed_finding, records)
     SELECT id, $1, decode(encrypted, 'hex'), records
     FROM json_to_recordset($2) AS given (id int, encrypted text, records jsonb)
     ON CONFLICT (alert_id) DO UPDATE
     SET sealed_finding = excluded.sealed_finding, records = tax_finding.records || excluded.records`,
    [source, JSON.stringify(rows)],
  );
}
