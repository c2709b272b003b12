import type { PoolClient } from "pg";
import { decrypt } from "@/lib/access/encryption";
import { type Identity, identityFields } from "@/lib/core/exchanges/bendata/identity";
import { bendataRecord } from "@/lib/core/exchanges/bendata/layout";
import { controlId } from "@/lib/core/exchanges/ssa/state-data";
import type { Day } from "@/lib/core/values/day";
import type { Sender } from "@/lib/partners/contracts/sender";
import { inRawTransaction } from "@/lib/platform/database";
import { type Placed, claimToSend, stageDueRecords } from "./due-records";
import { lockEnrollment } from "./lock-enrollment";
import { ownAgency } from "./own-agency";
import { markProvenDeaths } from "./proven-deaths";
import { isFollowed } from "./whom-to-follow";

interface DueRow extends Identity {
  action: string;
  category: string | null;
  earnings: boolean | null;
  personId: number | null;
  externalId: string | null;
  /** A deletion that was made from a reimplementation file's record. */
  ready: Buffer | null;
  claim: Buffer | null;
}

const IN_GIVEN_ORDER = `
  SELECT due.action, due.claim, due.category, due.earnings, p.id AS "personId", p.external_id AS "externalId",
         p.last_name AS "lastName", p.first_name AS "firstName", p.middle_name AS "middleName",
         p.sex, p.dob, CASE WHEN p.id IS NULL THEN due.encrypted END AS ready
  FROM unnest($1::int[]) WITH ORDINALITY AS asked (position, rank)
  JOIN bendata_due due USING (position)
  LEFT JOIN person p ON p.id = due.person_id
  ORDER BY asked.rank`;

async function linesOf(
  client: PoolClient,
  batch: readonly Placed[],
  { agency, deaths }: { agency: string; deaths: ReadonlyMap<number, Day> },
): Promise<string[]> {
  const { rows } = await client.query<DueRow>(IN_GIVEN_ORDER, [batch.map((due) => due.position)]);
  return rows.map((row, index) => {
    if (row.ready) return decrypt(row.ready).toString();
    const { ssn, position } = batch[index]!;
    return bendataRecord.write({
      ...identityFields(row),
      ssn,
      bic: claimToSend(row.claim)?.bic,
      earnings: row.earnings ? "B" : null,
      agency,
      category: row.category,
      diedOn: deaths.get(position),
      action: row.action,
      controlData: row.externalId && controlId({ id: row.personId!, externalId: row.externalId }),
    });
  });
}

async function recordAsSent(client: PoolClient, today: Day): Promise<void> {
  // A claim number that changes nothing is noted, so that it is not decrypted again for each file.
  await client.query(
    `WITH noted AS (DELETE FROM bendata_due WHERE action = 'NEW' RETURNING *)
     UPDATE bendex_enrollment e SET claim_digest = noted.claim_digest FROM noted
     WHERE e.person_id = noted.person_id AND e.ssn_hash = noted.ssn_hash`,
  );
  await client.query(
    `INSERT INTO bendex_enrollment AS e
       (person_id, ssn_hash, sealed_ssn, action, category, earnings, identity, sent_on,
        sealed_claim, claim_digest)
     SELECT person_id, ssn_hash, encrypted, action, category, earnings, identity, $1, claim, claim_digest
     FROM bendata_due WHERE person_id IS NOT NULL
     ON CONFLICT (person_id, ssn_hash) DO UPDATE
     SET action = excluded.action, category = excluded.category, earnings = excluded.earnings,
         identity = excluded.identity, sent_on = excluded.sent_on,
         sealed_claim = excluded.sealed_claim, claim_digest = excluded.claim_digest,
         answer = CASE WHEN e.answer IN ('claim', 'no-claim') THEN e.answer END`,
    [today],
  );
  await client.query(
    `UPDATE bendex_correction c SET sent_on = $1, sealed_record = NULL
     FROM bendata_due due
     WHERE due.ssn_hash = c.ssn_hash AND (due.action = 'BDA') = (c.kind = 'add')
       AND c.sent_on IS NULL`,
    [today],
  );
  // The person has left aid, or come back, since the list was made.
  await client.query(
    `DELETE FROM bendex_correction c
     WHERE c.sent_on IS NULL AND (c.kind = 'add') <> ${isFollowed("c.ssn_hash")}`,
  );
}

export const bendataSender: Sender = {
  id: "bendata",
  label: "BENDATA",
  description: "Tells SSA whom to add to BENDEX, update and drop",

  // A transaction of its own, which the staging table needs.
  countDue: (_, occasion) =>
    inRawTransaction(async (client) => (await stageDueRecords(client, occasion)).size),

  async *write({ client, ...occasion }) {
    const agency = ownAgency(occasion.policy);
    await lockEnrollment(client);
    const order = await stageDueRecords(client, occasion);
    const deaths = await markProvenDeaths(client);
    for (const batch of order.batches()) {
      yield { lines: await linesOf(client, batch, { agency, deaths }), records: batch.length };
    }
    await recordAsSent(client, occasion.today);
  },
};
