import { encryptJson } from "@/lib/access/encryption";
import { recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import { EXPIRED } from "@/lib/core/rules/findings/remark";
import type { DestroyedKind } from "./kinds";
import {
  ALERT_IS_KEPT,
  BATCH_SIZE,
  NO_HOLD,
  OLD_FILES,
  type Sweep,
  householdIsHeld,
  personIsHeld,
  resultIsHeld,
} from "./sweep";

/** The row stays, because the reports count it. */
function sweepCleared(taxData: boolean): Sweep {
  const table = recordTablesFor({ taxData }).cleared;
  const noAlertKeepsIt = `NOT EXISTS (SELECT FROM alert a WHERE a.id = r.reopened_as AND ${ALERT_IS_KEPT})`;
  return async ({ client, cutoff, note }, [after = 0]) => {
    const { rows } = await client.query<{ id: number }>(
      `UPDATE ${table} SET sealed_finding = $3, lines = '{}', expired = true WHERE id = ANY(ARRAY(
         SELECT id FROM ${table} r
         WHERE id > $2 AND NOT expired AND file_id IN (${OLD_FILES}) AND NOT ${resultIsHeld("r")}
           AND ${taxData ? "true" : noAlertKeepsIt}
         ORDER BY id LIMIT ${BATCH_SIZE}))
       RETURNING id`,
      [cutoff, after, encryptJson(EXPIRED)],
    );
    const ids = rows.map(({ id }) => id);
    if (!taxData) {
      await client.query("UPDATE review_item SET sealed_note = NULL WHERE cleared_id = ANY($1)", [
        ids,
      ]);
    }
    await note(taxData ? "tax-cleared" : "cleared", ids.length);
    return ids.length === BATCH_SIZE ? [Math.max(...ids)] : null;
  };
}

/** For a statement that leaves nothing for itself to find again. */
function repeated(kind: DestroyedKind, statement: string, size = BATCH_SIZE): Sweep {
  return async ({ client, cutoff, note }) => {
    const { rowCount } = await client.query(statement, [cutoff, size]);
    await note(kind, rowCount);
    return rowCount === size ? [] : null;
  };
}

function someOf(table: string, condition: string): string {
  return `ctid = ANY(ARRAY(SELECT ctid FROM ${table} r WHERE ${condition} LIMIT $2))`;
}

function deleting(kind: DestroyedKind, table: string, condition: string): Sweep {
  return repeated(kind, `DELETE FROM ${table} WHERE ${someOf(table, condition)}`);
}

const LETTER_IS_DUE = `
  sent_on <= $1 AND NOT ${householdIsHeld("r.case_id")}
  AND NOT EXISTS (SELECT FROM alert a WHERE a.id = r.alert_id AND ${ALERT_IS_KEPT})
  AND NOT EXISTS (SELECT FROM alert_case link JOIN alert a ON a.id = link.alert_id
                  JOIN alert_event e ON e.alert_id = a.id
                  WHERE link.case_id = r.case_id AND e.detail -> 'letterId' = to_jsonb(r.id)
                    AND ${ALERT_IS_KEPT})`;

/** A call may be about any alert that the case had by then. */
const CALL_IS_DUE = `
  called_on <= $1 AND NOT ${householdIsHeld("r.case_id")}
  AND NOT EXISTS (SELECT FROM alert_case link JOIN alert a ON a.id = link.alert_id
                  WHERE link.case_id = r.case_id AND a.received_on <= r.called_on AND ${ALERT_IS_KEPT})`;

/** The action on a relative's answer is the determination that used it. */
const RELATIVE_IS_DUE = `
  answered_on <= $1 AND NOT ${personIsHeld("r.person_id")}
  AND NOT EXISTS (SELECT FROM determination WHERE person_id = r.person_id AND decided_on > $1)`;

/** Nothing says whom these are about, so any hold keeps them all. */
const UNATTRIBUTED = `file_id IN (${OLD_FILES}) AND ${NO_HOLD}`;

const FILES_PER_BATCH = 10;

export const SWEEPS_OF_COPIES: readonly Sweep[] = [
  sweepCleared(false),
  sweepCleared(true),
  deleting("letters", "letter", LETTER_IS_DUE),
  deleting("calls", "case_call", CALL_IS_DUE),
  deleting(
    "unmatched",
    "unmatched_answer",
    `file_id IN (${OLD_FILES}) AND NOT ${personIsHeld("r.person_id")}`,
  ),
  repeated(
    "relatives",
    `UPDATE relative SET sealed_quarters = NULL, sealed_sves = NULL, answered_on = NULL
     WHERE ${someOf("relative", RELATIVE_IS_DUE)}`,
  ),
  deleting("set-aside", "set_aside_row", UNATTRIBUTED),
  deleting(
    "corrections",
    "bendex_correction",
    `sealed_record IS NOT NULL AND NOT queued AND ${UNATTRIBUTED}`,
  ),
  deleting(
    "leftovers",
    "file_chunk",
    `file_id IN (${OLD_FILES} AND status NOT IN ('waiting', 'running')) AND ${NO_HOLD}`,
  ),
  repeated(
    "outgoing",
    `WITH due AS (SELECT id FROM outgoing_file WHERE sent_on <= $1 AND NOT expired AND ${NO_HOLD}
                  ORDER BY id LIMIT $2),
          emptied AS (DELETE FROM outgoing_chunk WHERE file_id IN (SELECT id FROM due))
     UPDATE outgoing_file SET expired = true WHERE id IN (SELECT id FROM due)`,
    FILES_PER_BATCH,
  ),
];
