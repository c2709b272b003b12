import { isDeepStrictEqual } from "node:util";
import type { PoolClient } from "pg";
import { decrypt, decryptText } from "@/lib/access/encryption";
import { type Claim, parseClaim } from "@/lib/core/exchanges/sves/request-edits";
import { plainBic } from "@/lib/core/rules/payers";
import { isNeverIssued } from "@/lib/core/values/ssn";
import type { Occasion } from "@/lib/partners/contracts/sender";
import { FOLLOWED, isFollowed } from "./whom-to-follow";

const RECORDS_PER_BATCH = 5000;

/** Handbook 1.030 for changes, 1.020 and 1.320 for the yearly requests, and 1.710 for a stopped exchange. */
const IS_DUE = `(
  e.action IS DISTINCT FROM 'BDA'
  OR e.identity <> p.identity OR e.category <> p.category OR ($2 AND NOT e.earnings)
  OR (($2 OR e.answer = 'no-claim') AND e.sent_on + interval '1 year' <= $1::date)
  OR e.answer = 'stopped'
  OR c.queued) IS TRUE`;

/** A new claim number can be a reason too, but only once it is decrypted. Until then it is 'NEW'. */
const ACCRETIONS = `
  SELECT CASE WHEN ${IS_DUE} THEN 'BDA' ELSE 'NEW' END AS action, p.id AS person_id, p.ssn_hash,
         p.sealed_ssn AS encrypted, p.category, $2::bool AS earnings, p.identity,
         p.sealed_claim_number AS claim, p.claim_number_digest AS claim_digest, e.sealed_claim AS claim_sent
  FROM (${FOLLOWED}) p
  LEFT JOIN bendex_enrollment e ON e.person_id = p.id AND e.ssn_hash = p.ssn_hash
  LEFT JOIN bendex_correction c
    ON c.ssn_hash = p.ssn_hash AND c.kind = 'add' AND c.queued AND c.sent_on IS NULL
  WHERE ${IS_DUE} OR p.claim_number_digest <> coalesce(e.claim_digest, '')`;

/** These include the old number of someone whose SSN was corrected. */
const DELETIONS = `
  SELECT 'DPA', e.person_id, e.ssn_hash, e.sealed_ssn, e.category, $2, e.identity,
         e.sealed_claim, e.claim_digest, NULL
  FROM bendex_enrollment e
  WHERE e.action = 'BDA' AND NOT ${isFollowed("e.ssn_hash")}`;

/** People whom SSA follows although we never asked, or asked it to stop. */
const CORRECTIONS = `
  SELECT 'DPA', NULL, c.ssn_hash, c.sealed_record, NULL, NULL, NULL, NULL, NULL, NULL
  FROM bendex_correction c
  WHERE c.queued AND c.sealed_record IS NOT NULL AND NOT ${isFollowed("c.ssn_hash")}
    AND NOT EXISTS (SELECT FROM bendex_enrollment WHERE ssn_hash = c.ssn_hash AND action = 'BDA')`;

/** A record that is due, by its number in the table `bendata_due`. */
export interface Placed {
  position: number;
  /** Positions 1-9: the SSN, or the claim's account. */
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

/** The claim that goes in place of the SSN: one on another person's account (handbook 1.060). */
export function claimToSend(encrypted: Uint8Array | null, ssn?: string): Claim | null {
  const claim = encrypted && parseClaim(decryptText(encrypted)!);
  if (!claim || claim.account === ssn) return null;
  const bic = plainBic(claim.bic);
  return bic.length <= 2 ? { account: claim.account, bic } : null;
}

interface StagedRow {
  position: number;
  action: string;
  encrypted: Buffer;
  claim: Buffer | null;
  claimSent: Buffer | null;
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
  const [leftOut, bySsn, newClaims]: [number[], number[], number[]] = [[], [], []];
  for (let after = 0; after < count; after += RECORDS_PER_BATCH) {
    const { rows } = await client.query<StagedRow>(
      `SELECT position, action, encrypted, claim, claim_sent AS "claimSent"
       FROM bendata_due WHERE position > $1 AND position <= $2`,
      [after, after + RECORDS_PER_BATCH],
    );
    for (const { position, action, encrypted, claim: onCase, claimSent } of rows) {
      const ssn = decrypt(encrypted).toString("ascii", 0, 9);
      const claim = claimToSend(onCase, ssn);
      if (action === "NEW") {
        if (!claim || isDeepStrictEqual(claim, claimToSend(claimSent))) continue;
        newClaims.push(position);
      }
      if (onCase && !claim) bySsn.push(position);
      const number = claim?.account ?? ssn;
      if (training || !isNeverIssued(number)) order.add({ ssn: number, position });
      else leftOut.push(position);
    }
  }
  await client.query("DELETE FROM bendata_due WHERE position = ANY($1)", [leftOut]);
  await client.query("UPDATE bendata_due SET claim = NULL WHERE position = ANY($1)", [bySsn]);
  await client.query("UPDATE bendata_due SET action = 'BDA' WHERE position = ANY($1)", [newClaims]);
  return order;
}
