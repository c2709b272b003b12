import type { PoolClient } from "pg";
import { decryptJson } from "@/lib/access/encryption";
import type { DispositionCode } from "@/lib/core/rules/dispositions";
import type { Finding } from "@/lib/core/rules/findings";
import { type Day, isDay } from "@/lib/core/values/day";

const CLOSED_BECAUSE_OF_MATCH: DispositionCode = 2;

/** Verification alone is not proof: it may have shown that the person is alive. */
const ACTED_ON = `
  SELECT due.position, a.sealed_finding AS encrypted
  FROM bendata_due due
  JOIN person p ON p.id = due.person_id AND p.ssn_hash = due.ssn_hash
  JOIN LATERAL (
    SELECT * FROM alert WHERE person_id = p.id AND kind = 'death' ORDER BY id DESC LIMIT 1
  ) a ON a.status = 'closed' AND a.verified_on IS NOT NULL
  WHERE due.action = 'DPA' AND EXISTS (
    SELECT FROM outcome WHERE code = $1 AND event_id = (
      SELECT max(e.id) FROM alert_event e JOIN outcome o ON o.event_id = e.id WHERE e.alert_id = a.id
    )
  )`;

/**
 * Turns the staged deletions of people whose day of death is proven and known into DTH (handbook
 * 1.700). Gives those days, by position.
 */
export async function markProvenDeaths(client: PoolClient): Promise<Map<number, Day>> {
  const { rows } = await client.query<{ position: number; encrypted: Buffer }>(ACTED_ON, [
    CLOSED_BECAUSE_OF_MATCH,
  ]);
  const deaths = new Map<number, Day>();
  for (const { position, encrypted } of rows) {
    const finding = decryptJson<Finding>(encrypted);
    if (finding.type !== "death" || finding.retracted) continue;
    if (finding.diedOn && isDay(finding.diedOn)) deaths.set(position, finding.diedOn);
  }
  await client.query("UPDATE bendata_due SET action = 'DTH' WHERE position = ANY($1)", [
    [...deaths.keys()],
  ]);
  return deaths;
}
