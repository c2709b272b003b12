import { inBatches } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import { type AnyTransaction, execute } from "@/lib/platform/execute";
import { outdateAlerts } from "./outdate-alerts";
import { ALL_RECORD_TABLES } from "./record-tables";

const PEOPLE_PER_BATCH = 5000;

/** Records that count: those that were not matched on an SSN which has since been corrected. */
export const COUNTING = { formerSsnHash: null };

export interface SsnChange {
  personId: number;
  from: Uint8Array | null;
  to: Uint8Array | null;
}

/** Stops the records of the old number from counting. Those of the new one count again, if it was theirs before. */
export async function markFormerRecords(
  transaction: AnyTransaction,
  changes: readonly SsnChange[],
): Promise<void> {
  const hex = (hash: Uint8Array | null): string | null => hash && Buffer.from(hash).toString("hex");
  const rows = changes.map(({ personId, from, to }) => ({
    id: personId,
    old: hex(from),
    new: hex(to),
  }));
  for (const { record } of ALL_RECORD_TABLES) {
    await execute(
      transaction,
      `UPDATE ${record} SET former_ssn_hash = CASE WHEN former_ssn_hash IS NULL THEN decode(change.old, 'hex') END
       FROM json_to_recordset($1::text::json) AS change (id int, old text, new text)
       WHERE person_id = change.id AND (former_ssn_hash IS NULL OR former_ssn_hash = decode(change.new, 'hex'))`,
      [JSON.stringify(rows)],
    );
  }
}

/** Call it in the transaction that changes SSNs, whether by a file, a form or SSA's answer. */
export async function afterSsnChanges(
  transaction: AnyTransaction,
  changes: readonly SsnChange[],
  today: Day,
): Promise<void> {
  for (const batch of inBatches(changes, PEOPLE_PER_BATCH)) {
    await markFormerRecords(transaction, batch);
    const corrected = batch.filter(({ from }) => from !== null).map(({ personId }) => personId);
    await outdateAlerts(transaction, corrected, "ssn-corrected", today);
  }
}
