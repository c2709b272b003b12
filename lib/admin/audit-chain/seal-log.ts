import type { PoolClient } from "pg";
import { type Head, digestOf, formatHead, sealCode } from "@/lib/access/audit-codes";
import { inRawTransaction } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { log } from "@/lib/platform/log";
import { anchorFile, readAnchor, writeAnchor } from "./anchor";

export const BLOCK_SIZE = 2000;

const NO_SEAL: Head = { number: 0, code: "" };

/**
 * What the next seal follows. When the database has lost the anchored seal, the chain goes on from
 * the anchor, so that the break stays in it for good.
 */
async function findHead(client: PoolClient, anchor: Head | null): Promise<Head> {
  const { rows } = await client.query<Head>(
    `SELECT number, code FROM audit_seal
     WHERE number IN ($1, (SELECT max(number) FROM audit_seal)) ORDER BY number DESC`,
    [anchor?.number],
  );
  const newest = rows[0] ?? NO_SEAL;
  if (!anchor || rows.some(({ code }) => code === anchor.code)) return newest;
  return { number: Math.max(newest.number, anchor.number), code: anchor.code };
}

async function sealBlock(
  client: PoolClient,
  file: string,
): Promise<{ head: Head; sealed: number; anchor: Head | null }> {
  await lock(client, "sealing");
  const anchor = await readAnchor(file);
  const head = await findHead(client, anchor);
  const { rows } = await client.query<{ id: number; mac: Buffer | null }>(
    `SELECT entry_id AS id, (SELECT mac FROM audit_entry WHERE id = entry_id)
     FROM audit_unsealed ORDER BY entry_id LIMIT $1 FOR UPDATE SKIP LOCKED`,
    [BLOCK_SIZE],
  );
  if (rows.length === 0) return { head, sealed: 0, anchor };

  const [number, at, entryIds] = [head.number + 1, new Date(), rows.map(({ id }) => id)];
  const digest = digestOf(rows.map(({ mac }) => mac));
  const code = sealCode({ number, at, entryIds, digest, previous: head.code });
  await client.query(
    `INSERT INTO audit_seal (number, at, entry_ids, digest, previous, code)
     VALUES ($1, $2, $3, $4, $5, $6)`,
    [number, at, entryIds, digest, head.code, code],
  );
  await client.query("DELETE FROM audit_unsealed WHERE entry_id = ANY($1)", [entryIds]);
  return { head: { number, code }, sealed: rows.length, anchor };
}

/** Chains every committed entry that has no seal yet, and anchors the head. No writer waits for it. */
export async function sealLog(): Promise<void> {
  const file = await anchorFile();
  for (let full = true; full;) {
    const { head, sealed, anchor } = await inRawTransaction((client) => sealBlock(client, file));
    if (sealed > 0)
      log.info({ head: formatHead(head), entries: sealed }, "The audit log was sealed");
    if (head.number > 0 && head.code !== anchor?.code) {
      await writeAnchor(file, head).catch((err: unknown) => {
        log.warn({ err, head: formatHead(head) }, "The audit log's head could not be anchored");
      });
    }
    full = sealed === BLOCK_SIZE;
  }
}

/** For callers whose own work must not fail with it. What is left waits for the next time. */
export async function trySealing(): Promise<void> {
  await sealLog().catch((err: unknown) => log.warn({ err }, "The audit log could not be sealed"));
}
