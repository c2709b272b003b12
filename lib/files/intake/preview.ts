import type { PoolClient } from "pg";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { parseId } from "@/lib/core/values/input";
import { NotFound, Refusal, Stale } from "@/lib/core/values/refusal";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";
import { currentPolicy } from "@/lib/platform/current-policy";
import { inRawTransaction, pool } from "@/lib/platform/database";
import { queueImport } from "./import-queue";
import { ROWS_EXPLAINED } from "./import-summary";
import { sourceById } from "./sources";
import { findSameContent, requireSourceOn, takeOverDigest } from "./store-file";

/** Undoes the import back to the savepoint `untouched`, and keeps what it would have said. */
export async function keepAsPreview(client: PoolClient, fileId: number): Promise<void> {
  const { rows } = await client.query<{ file: string; bad: string | null }>(
    `SELECT row_to_json(f)::text AS file,
            (SELECT json_agg(bad) FROM (SELECT * FROM set_aside_row WHERE file_id = $1
                                        ORDER BY line LIMIT $2) bad)::text AS bad
     FROM incoming_file f WHERE id = $1`,
    [fileId, ROWS_EXPLAINED],
  );
  await client.query("ROLLBACK TO untouched");
  const counts = `run_on, variant, records, set_aside, unmatched, alerts_opened, alerts_updated,
    cleared, people_added, people_changed, changes, warnings`;
  await client.query(
    `WITH bad AS (INSERT INTO set_aside_row SELECT * FROM json_populate_recordset(NULL::set_aside_row, $3))
     UPDATE incoming_file
     SET status = 'previewed', (${counts}) = (SELECT ${counts} FROM json_populate_record(NULL::incoming_file, $2))
     WHERE id = $1`,
    [fileId, rows[0]!.file, rows[0]!.bad],
  );
}

interface Previewed {
  id: number;
  source: string;
  digest: Buffer;
  options: ImportOptions;
}

async function lockPreviewed(
  client: PoolClient,
  actor: Actor,
  givenId: unknown,
): Promise<Previewed> {
  const { rows } = await client.query<Previewed & { status: string }>(
    "SELECT id, source, digest, options, status FROM incoming_file WHERE id = $1 FOR NO KEY UPDATE",
    [parseId(givenId)],
  );
  const [file] = rows;
  if (!file) throw new NotFound("There is no such file.");
  requirePermission(actor, sourceById(file.source).permission);
  if (file.status !== "previewed")
    throw new Stale("This file is no longer waiting for a decision.");
  return file;
}

export async function importPreviewed(actor: Actor, givenId: unknown): Promise<void> {
  requirePermission(actor, "files.import");
  const policy = await currentPolicy();
  await inRawTransaction(async (client) => {
    const file = await lockPreviewed(client, actor, givenId);
    const { id, source } = file;
    requireSourceOn(sourceById(source), policy);
    if (await findSameContent(client, file)) {
      throw new Refusal("The same file has been imported since. Discard this one.");
    }
    await takeOverDigest(client, file);
    await client.query("DELETE FROM set_aside_row WHERE file_id = $1", [id]);
    await client.query(
      "UPDATE incoming_file SET status = 'waiting', percent_done = 0 WHERE id = $1",
      [id],
    );
    await queueImport(client, id);
    await auditInBulkTransaction(client, actor, "file.confirmed", { fileId: id, source });
  });
}

export async function discardPreviewed(actor: Actor, givenId: unknown): Promise<void> {
  requirePermission(actor, "files.import");
  await inRawTransaction(async (client) => {
    const { id, source } = await lockPreviewed(client, actor, givenId);
    await client.query("DELETE FROM incoming_file WHERE id = $1", [id]);
    await auditInBulkTransaction(client, actor, "file.discarded", { fileId: id, source });
  });
}

export const PREVIEW_DAYS = 7;

/** A file as it came holds people who are not our clients, so an undecided one is not kept. */
export async function expirePreviews(): Promise<void> {
  await pool().query(
    `WITH expired AS (
       UPDATE incoming_file SET status = 'refused', refusal = 'It was previewed, and never imported.'
       WHERE status = 'previewed' AND stored_at < now() - make_interval(days => $1) RETURNING id),
     bad AS (DELETE FROM set_aside_row WHERE file_id IN (SELECT id FROM expired))
     DELETE FROM file_chunk WHERE file_id IN (SELECT id FROM expired)`,
    [PREVIEW_DAYS],
  );
}
