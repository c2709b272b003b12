import type { PoolClient } from "pg";
import {
  type AuditEntry,
  type Head,
  type Seal,
  digestOf,
  entryMac,
  sealCode,
} from "@/lib/access/audit-codes";
import { BLOCK_SIZE } from "./seal-log";

interface Walk {
  entries: number;
  head: Head | null;
}

type StoredEntry = AuditEntry & { mac: Buffer | null };

export type Report = (problem: string) => void;

const SEALS_AT_A_TIME = 100;

const ENTRY_COLUMNS = `id, at, actor, action, person_ids AS "personIds", detail, mac`;

async function* batches<T extends object>(
  client: PoolClient,
  sql: string,
  size: number,
): AsyncGenerator<T[]> {
  await client.query(`DECLARE walk NO SCROLL CURSOR FOR ${sql}`);
  for (;;) {
    const { rows } = await client.query<T>(`FETCH ${size} FROM walk`);
    if (rows.length === 0) break;
    yield rows;
  }
  await client.query("CLOSE walk");
}

/** Most seals are small, so several share one query for their entries. */
function* inGroups(seals: readonly Seal[]): Generator<Seal[]> {
  let [group, size] = [[] as Seal[], 0];
  for (const seal of seals) {
    group.push(seal);
    size += seal.entryIds.length;
    if (size < BLOCK_SIZE) continue;
    yield group;
    [group, size] = [[], 0];
  }
  if (group.length > 0) yield group;
}

function isGenuine(entry: StoredEntry): boolean {
  return entry.mac?.equals(entryMac(entry)) ?? false;
}

function notAsWritten(id: number): string {
  return `Entry ${id} was edited, or was not written by Matchdesk.`;
}

export function sealsInWords(first: number, last: number): string {
  return first === last ? `Seal ${first} is` : `Seals ${first} to ${last} are`;
}

function checkLink(seal: Seal, before: Head | null, report: Report): void {
  const expected = (before?.number ?? 0) + 1;
  if (seal.code !== sealCode(seal)) report(`Seal ${seal.number} was edited.`);
  if (seal.number > expected) {
    report(`${sealsInWords(expected, seal.number - 1)} missing: a part of the log was cut out.`);
  } else if (seal.previous !== (before?.code ?? "")) {
    report(`Seal ${seal.number} does not follow from the seal before it.`);
  }
}

function checkBlock(seal: Seal, entries: ReadonlyMap<number, StoredEntry>, report: Report): void {
  const problems = seal.entryIds.flatMap((id) => {
    const entry = entries.get(id);
    if (!entry) return [`Entry ${id} was removed. It was under seal ${seal.number}.`];
    return isGenuine(entry) ? [] : [notAsWritten(id)];
  });
  for (const problem of problems) report(problem);
  const digest = digestOf(seal.entryIds.map((id) => entries.get(id)?.mac));
  if (problems.length === 0 && digest !== seal.digest) {
    report(`The entries under seal ${seal.number} are not the ones that were sealed.`);
  }
}

async function walkSeals(client: PoolClient, report: Report): Promise<Walk> {
  const walk: Walk = { entries: 0, head: null };
  // pg would give an array of BIGINT as text.
  const sql = `SELECT number, at, to_json(coalesce(entry_ids, '{}')) AS "entryIds", digest, previous, code
               FROM audit_seal ORDER BY number`;
  for await (const seals of batches<Seal>(client, sql, SEALS_AT_A_TIME)) {
    for (const group of inGroups(seals)) {
      const { rows } = await client.query<StoredEntry>(
        `SELECT ${ENTRY_COLUMNS} FROM audit_entry WHERE id = ANY($1)`,
        [group.flatMap((seal) => seal.entryIds)],
      );
      const entries = new Map(rows.map((entry) => [entry.id, entry]));
      for (const seal of group) {
        checkLink(seal, walk.head, report);
        checkBlock(seal, entries, report);
        walk.head = { number: seal.number, code: seal.code };
      }
      walk.entries += rows.length;
    }
  }
  return walk;
}

/** An entry in no seal is in order only if it was committed a moment ago, and waits for one. */
async function walkUnsealed(client: PoolClient, report: Report): Promise<number> {
  let count = 0;
  const sql = `
    SELECT ${ENTRY_COLUMNS}, EXISTS (SELECT FROM audit_unsealed WHERE entry_id = id) AS waiting
    FROM audit_entry
    JOIN (SELECT id FROM audit_entry EXCEPT SELECT unnest(entry_ids) FROM audit_seal) AS loose USING (id)
    ORDER BY id`;
  for await (const rows of batches<StoredEntry & { waiting: boolean }>(client, sql, BLOCK_SIZE)) {
    for (const entry of rows) {
      if (!isGenuine(entry)) report(notAsWritten(entry.id));
      else if (!entry.waiting) report(`Entry ${entry.id} has lost its seal.`);
    }
    count += rows.length;
  }
  return count;
}

/** Checks every seal and entry, a batch at a time. The client's transaction must hold one snapshot. */
export async function walkChain(client: PoolClient, report: Report): Promise<Walk> {
  const { entries, head } = await walkSeals(client, report);
  return { entries: entries + (await walkUnsealed(client, report)), head };
}
