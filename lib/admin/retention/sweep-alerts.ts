import { isDeepStrictEqual } from "node:util";
import { decryptJson, encryptJson } from "@/lib/access/encryption";
import { type Finding, sameMatter, typeOf } from "@/lib/core/rules/findings";
import { DESTROYED, EXPIRED } from "@/lib/core/rules/findings/remark";
import { groupBy } from "@/lib/core/values/collections";
import { ALERT_IS_KEPT, BATCH_SIZE, type Batch, OLD_FILES, type Sweep } from "./sweep";

interface Closed {
  id: number;
  personId: number | null;
  encrypted: Buffer;
}

/** A finding that its source has repeated within the period is what keeps it from coming up again. */
async function notRepeated({ client, cutoff }: Batch, alerts: Closed[]): Promise<Closed[]> {
  const { rows } = await client.query<Omit<Closed, "id">>(
    `SELECT person_id AS "personId", sealed_finding AS encrypted FROM cleared_result
     WHERE person_id = ANY($2) AND rule = 'repeat' AND file_id NOT IN (${OLD_FILES})`,
    [cutoff, alerts.map(({ personId }) => personId)],
  );
  const repeats = groupBy(rows, ({ personId }) => personId);
  return alerts.filter(({ personId, encrypted }) => {
    const finding = decryptJson<Finding>(encrypted);
    return !repeats.get(personId)?.some((row) => {
      const later = decryptJson<Finding>(row.encrypted);
      return sameMatter(later, finding) && typeOf(later).repeats(later, finding);
    });
  });
}

async function destroyNotesAndProof({ client, note }: Batch, ids: number[]): Promise<void> {
  const run = async (sql: string): Promise<number> =>
    (await client.query(sql, [ids])).rowCount ?? 0;
  const clearNotes = (table: string): Promise<number> =>
    run(
      `UPDATE ${table} SET sealed_note = NULL WHERE alert_id = ANY($1) AND sealed_note IS NOT NULL`,
    );

  await note("notes", (await clearNotes("alert_event")) + (await clearNotes("review_item")));
  await note(
    "tax-notes",
    await run(
      `DELETE FROM tax_note USING alert_event e WHERE e.id = event_id AND alert_id = ANY($1)`,
    ),
  );
  await note("proof", await run("DELETE FROM proof WHERE alert_id = ANY($1)"));
  await run(`UPDATE alert_event SET detail = detail - 'proofId' - 'letterId'
             WHERE alert_id = ANY($1) AND detail ?| '{proofId,letterId}'`);
}

/** An alert's dates, kind and outcomes stay, because the reports are counted from them. */
export const sweepAlerts: Sweep = async (batch, [after = 0]) => {
  const { client, cutoff, today, note } = batch;
  const { rows } = await client.query<Closed>(
    `SELECT id, person_id AS "personId", sealed_finding AS encrypted FROM alert a
     WHERE id > $2 AND expired_on IS NULL AND closed_on <= $1 AND NOT ${ALERT_IS_KEPT}
     ORDER BY id LIMIT ${BATCH_SIZE} FOR NO KEY UPDATE OF a`,
    [cutoff, after],
  );
  if (rows.length === 0) return null;
  const idsOf = (alerts: Closed[]): number[] => alerts.map(({ id }) => id);
  await destroyNotesAndProof(batch, idsOf(rows));

  const due = await notRepeated(batch, rows);
  // That a match was about someone else says nothing of them, and stops a repeat.
  const telling = due.filter(
    ({ encrypted }) => !isDeepStrictEqual(decryptJson(encrypted), DESTROYED),
  );
  const values = [idsOf(telling), encryptJson(EXPIRED)];
  const ordinary = await client.query(
    "UPDATE alert SET sealed_finding = $2 WHERE id = ANY($1) AND kind <> 'restricted'",
    values,
  );
  const tax = await client.query(
    "UPDATE tax_finding SET sealed_finding = $2, records = '[]' WHERE alert_id = ANY($1)",
    values,
  );
  await client.query("UPDATE alert SET expired_on = $2 WHERE id = ANY($1)", [idsOf(due), today]);
  await note("alerts", ordinary.rowCount);
  await note("tax-alerts", tax.rowCount);
  const last = rows[BATCH_SIZE - 1];
  return last ? [last.id] : null;
};
