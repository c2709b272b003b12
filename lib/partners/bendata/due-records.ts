import type { PoolClient } from "pg";
import { decrypt } from "@/lib/access/encryption";
import { isNeverIssued } from "@/lib/core/values/ssn";
import type { Occasion } from "@/lib/partners/contracts/sender";
import { FOLLOWED, isFollowed } from "./whom-to-follow";

const RECORDS_PER_BATCH = 5000;

/** Handbook 1.030 for changes, 1.020 for the yearly request, and 1.710 for a stopped exchange. */
const ACCRETIONS = `
  SELECT 'BDA' AS action, p.id AS person_id, p.ssn_hash, p.sealed_ssn AS encrypted, p.category,
         $2::bool AS earnings, p.identity
  FROM (${FOLLOWED}) p
  LEFT JOIN bendex_enrollment e ON e.person_id = p.id AND e.ssn_hash = p.ssn_hash
  LEFT JOIN bendex_correction c
    ON c.ssn_hash = p.ssn_hash AND c.kind = 'add' AND c.queued AND c.sent_on IS NULL
  WHERE e.action IS DISTINCT FROM 'BDA'
     OR e.identity <> p.identity OR e.category <> p.category OR ($2 AND NOT e.earnings)
     OR (e.answer = 'no-claim' AND e.sent_on + interval '1 year' <= $1::date)
     OR e.answer = 'stopped'
     OR c.queued`;

/** These include the old number of someone whose SSN was corrected. */
const DELETIONS = `
  SELECT 'DPA', e.person_id, e.ssn_hash, e.sealed_ssn, e.category, $2, e.identity
  FROM bendex_enrollment e
  WHERE e.action = 'BDA' AND NOT ${isFollowed("e.ssn_hash")}`;

/** People whom SSA follows although we never asked, or asked it to stop. */
const CORRECTIONS = `
  SELECT 'DPA', NULL, c.ssn_hash, c.sealed_record, NULL, NULL, NULL
  FROM bendex_correction c
  WHERE c.queued AND c.sealed_record IS NOT NULL AND NOT ${isFollowed("c.ssn_hash")}
    AND NOT EXISTS (SELECT FROM bendex_enrollment WHERE ssn_hash = c.ssn_hash AND action = 'BDA')`;

/** A record that is due, by its number in the table `bendata_due`. */
export interface Placed {
  position: number;
  ssn: string;
}

const POSITION_BITS = 32n;

/** Eight bytes for each record, so that the SSNs of a whole state can be sorted in memory. */
class SsnOrder {
  private readonly keys: BigUint64Array;
  size = 0;

  constructor(capacity: number) {
    this.keys = new BigUint64Array(capacity);
  }

  add({ ssn, position }: Placed): void {
    this.keys[this.size++] = (BigInt(ssn) << POSITION_BITS) | BigInt(position);
  }

  *batches(): Generator<Placed[]> {
    const sorted = this.keys.subarray(0, this.size).sort();
    for (let start = 0; start < sorted.length; start += RECORDS_PER_BATCH) {
      yield Array.from(sorted.subarray(start, start + RECORDS_PER_BATCH), (key) => ({
        ssn: String(key >> POSITION_BITS).padStart(9, "0"),
        position: Number(BigInt.asUintN(Number(POSITION_BITS), key)),
      }));
    }
  }
}

/**
 * Puts what is due into `bendata_due`, which lasts until the transaction ends. `encrypted` holds the
 * SSN or, with no `person_id`, a whole record, which starts with it. The database never sees an
 * SSN, so the order is made here.
 */
export async function stageDueRecords(
  client: PoolClient,
  { today, policy, training }: Occasion,
): Promise<SsnOrder> {
  const staged = await client.query(
    `CREATE TEMPORARY TABLE bendata_due ON COMMIT DROP AS
     SELECT (row_number() OVER ())::int AS position, *
     FROM (${ACCRETIONS} UNION ALL ${DELETIONS} UNION ALL ${CORRECTIONS}) due`,
    [today, policy.federalTaxData],
  );
  await client.query("ALTER TABLE bendata_due ADD PRIMARY KEY (position); ANALYZE bendata_due");

  const count = staged.rowCount ?? 0;
  const order = new SsnOrder(count);
  const leftOut: number[] = [];
  for (let after = 0; after < count; after += RECORDS_PER_BATCH) {
    const { rows } = await client.query<{ position: number; encrypted: Buffer }>(
      "SELECT position, encrypted FROM bendata_due WHERE position > $1 AND position <= $2",
      [after, after + RECORDS_PER_BATCH],
    );
    for (const { position, encrypted } of rows) {
      const ssn = decrypt(encrypted).toString("ascii", 0, 9);
      if (training || !isNeverIssued(ssn)) order.add({ ssn, position });
      else leftOut.push(position);
    }
  }
  await client.query("DELETE FROM bendata_due WHERE position = ANY($1)", [leftOut]);
  return order;
}
