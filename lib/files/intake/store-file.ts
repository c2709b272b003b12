import type { PoolClient } from "pg";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { auditInBulkTransaction } from "@/lib/access/audit";
import type { Policy } from "@/lib/core/settings/settings";
import { type Day, isDay, yearOf } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { maskSsns } from "@/lib/core/values/ssn";
import type { ImportOptions } from "@/lib/partners/contracts/import-options";
import type { Source } from "@/lib/partners/contracts/source";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { inRawTransaction } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { checkOptions } from "./check-options";
import { writeContent } from "./file-content";
import { findMapping } from "./find-mapping";
import { queueImport } from "./import-queue";
import { peek, recognize, refuseOtherTable } from "./recognize";
import { sourceById } from "./sources";

export interface NewFile {
  /** Blank has Matchdesk tell from the content. */
  source: string;
  name: string;
  bytes: AsyncIterable<Uint8Array>;
  /** What the sender says the size is. A file that arrives shorter is refused. */
  statedSize?: number;
  /** The day the agency got it, which starts the clock. Today, unless given. */
  receivedOn?: Day;
  /** The name of a saved mapping to read it with. */
  mapping?: string;
  options?: ImportOptions;
  /** For a dry run. */
  trial?: boolean;
  /** Tries it, and keeps it until someone decides. */
  preview?: boolean;
}

export interface StoredFile {
  fileId: number;
  /** The same content was imported before, as `fileId`. */
  duplicate: boolean;
}

const LONGEST_NAME = 200;

function checkReceivedOn(day: Day, today: Day): void {
  if (!isDay(day)) throw new Refusal("The day of receipt must be a date such as 2026-11-02.");
  if (day > today) throw new Refusal("The day of receipt cannot be in the future.");
}

interface Content {
  source: string;
  digest: Buffer;
  options: ImportOptions;
}

const IN_OR_COMING = "status IN ('waiting', 'running', 'done')";

/** A full file says how things stand today, so it repeats only the last file, loaded in the same way. */
export async function findSameContent(
  client: PoolClient,
  { source, digest, options }: Content,
): Promise<StoredFile | undefined> {
  await lock(client, "file");
  const { force, ...meaning } = options;
  const { rows } = await client.query<StoredFile>(
    `SELECT id AS "fileId", status = 'done' AS duplicate FROM incoming_file f
     WHERE source = $1 AND digest = $2 AND ${IN_OR_COMING} AND (
       $3::jsonb->'programs' IS NOT DISTINCT FROM options->'programs' AND (
         NOT $3::jsonb ? 'full' OR (options ? 'full' AND (status = 'done' OR NOT $4) AND NOT EXISTS (
           SELECT FROM incoming_file WHERE source = $1 AND id > f.id AND ${IN_OR_COMING} AND digest IS NOT NULL))))`,
    [source, digest, meaning, force ?? false],
  );
  return rows[0];
}

/** Only one file of a source can hold a digest, so an earlier one with the same content gives it up. */
export async function takeOverDigest(
  client: PoolClient,
  { source, digest }: Content,
): Promise<void> {
  await client.query(
    `UPDATE incoming_file SET digest = NULL WHERE source = $1 AND digest = $2 AND ${IN_OR_COMING}`,
    [source, digest],
  );
}

export function requireSourceOn({ taxData }: Source, policy: Policy): void {
  if (!taxData || policy.federalTaxData) return;
  throw new Refusal(
    "This is federal tax data, which is off until an admin turns on federalTaxData.",
  );
}

/** Stores a file, encrypted, and queues its import in the same transaction. */
export async function storeFile(actor: Actor, file: NewFile): Promise<StoredFile> {
  requirePermission(actor, "files.import");
  const { today, policy } = await loadPolicyAndDate();
  const { head, all: bytes } = await peek(file.bytes);
  const kind = file.source ? sourceById(file.source) : await recognize(head, yearOf(today));
  const source = kind.id;
  requirePermission(actor, kind.permission);
  requireSourceOn(kind, policy);
  if (file.source && kind.table && file.mapping === undefined) await refuseOtherTable(kind, head);
  const options = checkOptions(kind, file.options);
  const status = file.trial ? "trial" : file.preview ? "previewing" : "waiting";
  const receivedOn = file.receivedOn ?? today;
  checkReceivedOn(receivedOn, today);
  const name = maskSsns(file.name.replace(/\p{Cc}/gu, " ")).slice(0, LONGEST_NAME);
  const mapping = file.mapping === undefined ? null : await findMapping(kind, file.mapping);

  return inRawTransaction(async (client) => {
    await client.query("SAVEPOINT empty");
    const inserted = await client.query<{ id: number }>(
      `INSERT INTO incoming_file (source, name, status, received_on, uploaded_by, mapping, options)
       VALUES ($1, $2, $3, $4, $5, $6, $7) RETURNING id`,
      [source, name, status, receivedOn, actor.username, mapping, options],
    );
    const fileId = inserted.rows[0]!.id;
    const { size, digest } = await writeContent(client, fileId, bytes);
    if (file.statedSize !== undefined && file.statedSize !== size) {
      throw new Refusal("Only part of the file arrived. Send it again.");
    }

    const earlier = await findSameContent(client, { source, digest, options });
    if (earlier && (earlier.duplicate || !file.trial)) {
      await client.query("ROLLBACK TO empty");
      return earlier;
    }
    if (status === "waiting") await takeOverDigest(client, { source, digest, options });
    await client.query("UPDATE incoming_file SET size = $2, digest = $3 WHERE id = $1", [
      fileId,
      size,
      digest,
    ]);
    if (!file.trial) {
      await queueImport(client, fileId);
      const detail = { fileId, source, size, mapping: mapping?.name, ...options };
      await auditInBulkTransaction(client, actor, "file.stored", detail);
    }
    return { fileId, duplicate: false };
  });
}
