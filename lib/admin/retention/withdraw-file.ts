import type { PoolClient } from "pg";
import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { type RecordTables, recordTablesFor } from "@/lib/caseload/stored-records/record-tables";
import { recountRisesAfter } from "@/lib/casework/cleared/recount-cleared";
import { exchangeById } from "@/lib/core/exchanges/registry";
import type { Day } from "@/lib/core/values/day";
import { idInput, parseInput } from "@/lib/core/values/input";
import { NotFound, Refusal, Stale } from "@/lib/core/values/refusal";
import { undoFile } from "@/lib/files/caseload/undo/undo-file";
import { canUndo } from "@/lib/files/intake/can-undo";
import { compareAgain } from "@/lib/files/intake/compare-file";
import { runDueRechecks, updateOutdatedAlerts } from "@/lib/files/intake/rechecks";
import { sourceById, sourcesUndoneWith } from "@/lib/files/intake/sources";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { inRawTransaction } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { personIsHeld } from "./sweep";

export interface Withdrawn {
  removed: number;
  marked: number;
  /** Set when a caseload or income file was undone: how many people and cases had changed since, and stay so. */
  changedSince?: number;
}

/** Each alert's records, tax data or not. */
const LINKS = `
  SELECT alert_id, person_id, file_id FROM alert_record
  UNION ALL
  SELECT alert_id, "personId", "fileId"
  FROM tax_finding, jsonb_to_recordset(records) AS ref ("personId" int, "fileId" int)`;

/** An alert stays if a person has done anything to it, or another file stands behind it too. */
const TOUCHED = `
  CREATE TEMP TABLE touched ON COMMIT DROP AS
  SELECT a.id, EXISTS (SELECT FROM alert_event WHERE alert_id = a.id AND actor IS NOT NULL AND type <> 'assigned')
               OR EXISTS (SELECT FROM (${LINKS}) link WHERE alert_id = a.id AND file_id <> $1)
               OR EXISTS (SELECT FROM alert_event WHERE alert_id = a.id AND (detail->>'fileId')::int <> $1) AS stays
  FROM alert a
  WHERE a.id IN (SELECT alert_id FROM (${LINKS}) link WHERE file_id = $1
                 UNION SELECT alert_id FROM alert_event WHERE (detail->>'fileId')::int = $1)
  ORDER BY a.id FOR UPDATE OF a`;

/** What is left of a match is only a lead, so nothing adverse can rest on the withdrawn file. */
async function settleAlerts(client: PoolClient, fileId: number, today: Day): Promise<Withdrawn> {
  await client.query(TOUCHED, [fileId]);
  const removed = await client.query(
    "DELETE FROM alert WHERE id IN (SELECT id FROM touched WHERE NOT stays)",
  );
  const marked = await client.query(
    `WITH marked AS (
       UPDATE alert SET file_withdrawn = true, questionable = true, version = version + 1
       WHERE id IN (SELECT id FROM touched WHERE stays) RETURNING id)
     INSERT INTO alert_event (alert_id, type, happened_on, detail)
     SELECT id, 'file-withdrawn', $1, '{}' FROM marked`,
    [today],
  );
  return { removed: removed.rowCount!, marked: marked.rowCount! };
}

async function refuseUnderHold(
  client: PoolClient,
  tables: RecordTables,
  fileId: number,
): Promise<void> {
  const { rowCount } = await client.query(
    `SELECT FROM ${tables.record} r WHERE file_id = $1 AND ${personIsHeld("r.person_id")} LIMIT 1`,
    [fileId],
  );
  if (rowCount)
    throw new Refusal("A legal hold covers records of this file, so it cannot be withdrawn.");
}

async function removeRecords(
  client: PoolClient,
  fileId: number,
  tables: RecordTables,
): Promise<void> {
  const withFileRows = [
    tables.cleared,
    tables.record,
    tables.block,
    "cleared_count",
    "set_aside_row",
    "recheck",
    "unmatched_answer",
    "bendex_correction",
  ];
  for (const table of withFileRows)
    await client.query(`DELETE FROM ${table} WHERE file_id = $1`, [fileId]);
  await client.query(
    `UPDATE tax_finding SET records = jsonb_path_query_array(records, '$[*] ? (@.fileId != $id)', jsonb_build_object('id', $1::int))
     WHERE alert_id IN (SELECT id FROM touched)`,
    [fileId],
  );
}

/** Unfinished alerts go back to what the latest of their other files says. */
async function restoreFindings(client: PoolClient, now: PolicyAndDate): Promise<void> {
  const { rows } = await client.query<{
    fileId: number;
    source: string;
    receivedOn: Day;
    people: number[];
  }>(
    `SELECT f.id AS "fileId", f.source, f.received_on AS "receivedOn", array_agg(DISTINCT link.person_id) AS people
     FROM (${LINKS}) link JOIN touched ON touched.id = link.alert_id
     JOIN alert a ON a.id = link.alert_id AND a.status <> 'closed'
     JOIN incoming_file f ON f.id = link.file_id GROUP BY f.id ORDER BY f.id`,
  );
  for (const { people, ...file } of rows) {
    await compareAgain(
      client,
      { ...now, ...file, runOn: null, taxData: sourceById(file.source).taxData },
      people,
    );
  }
}

const input = z.object({ fileId: idInput, changesStay: z.literal("yes").optional() });

/** Takes back a file that was loaded by mistake. */
export async function withdrawFile(actor: Actor, given: unknown): Promise<Withdrawn> {
  requirePermission(actor, "files.withdraw");
  const { fileId, changesStay } = parseInput(input, given);
  const now = await loadPolicyAndDate();
  const result = await inRawTransaction(async (client) => {
    await lock(client, "matching");
    const { rows } = await client.query<{ source: string; status: string }>(
      "SELECT source, status FROM incoming_file WHERE id = $1 FOR NO KEY UPDATE",
      [fileId],
    );
    if (!rows[0]) throw new NotFound("There is no such file.");
    if (rows[0].status !== "done") throw new Refusal("Only an imported file can be withdrawn.");
    const kind = sourceById(rows[0].source);
    const { id: source, taxData } = kind;
    const undoes = await canUndo(client, fileId, kind);
    if (!exchangeById(source) && !undoes && !changesStay) {
      // Its page is drawn again, in case a later file has come since it offered to undo this one.
      const cause = "Withdrawing this file does not undo what it changed. Tick the box to go on.";
      throw new Stale(cause, { changesStay: cause });
    }
    const tables = recordTablesFor({ taxData });
    await refuseUnderHold(client, tables, fileId);

    const withdrawn = await settleAlerts(client, fileId, now.today);
    await removeRecords(client, fileId, tables);
    await recountRisesAfter(client, fileId);
    if (undoes) {
      withdrawn.changedSince = await undoFile(client, fileId, now.today);
      await updateOutdatedAlerts(client, now);
    }
    await restoreFindings(client, now);
    await client.query(
      "UPDATE incoming_file SET status = 'withdrawn', changed_since = $2 WHERE id = $1",
      [fileId, withdrawn.changedSince],
    );
    if (!exchangeById(source) && !undoes) {
      // It overwrote what was there. Only the right file can put that back, so that may come again.
      await client.query(
        "UPDATE incoming_file SET digest = NULL WHERE source = $1 AND status = 'done'",
        [source],
      );
      // Its changes stay, so no file before it can be undone either.
      await client.query(
        `WITH closed AS (
           UPDATE incoming_file SET undoable = false WHERE id <= $1 AND source = ANY($2) RETURNING id)
         DELETE FROM replaced_row WHERE file_id IN (SELECT id FROM closed)`,
        [fileId, sourcesUndoneWith(kind)],
      );
    }
    await auditInBulkTransaction(client, actor, "file.withdrawn", { fileId, source, ...withdrawn });
    if (taxData) await auditInBulkTransaction(client, actor, "tax.destroyed", { fileId, source });
    return withdrawn;
  });
  // Undoing a merge schedules comparisons that bring back the alerts that it had joined.
  await runDueRechecks();
  return result;
}
