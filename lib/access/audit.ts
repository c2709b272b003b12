import type { PoolClient } from "pg";
import { now } from "@/lib/platform/clock";
import { type Tx, db, sidePool } from "@/lib/platform/database";
import type { Actor } from "./actor";
import type { AuditAction } from "./audit-actions";
import { type NewEntry, writeEntries } from "./write-audit-entries";

/** Ids, counts and names of fields. Never an SSN, a client's name or what a user typed about one. */
export interface AuditDetail {
  /** Everyone whose data was shown or changed. */
  personIds?: readonly number[];
  [name: string]: string | number | boolean | null | readonly (string | number)[] | undefined;
}

export type Audit = (action: AuditAction, detail?: AuditDetail) => void;

type Author = Pick<Actor, "username">;

const TRANSACTION_LIMITS = { maxWait: 10_000, timeout: 60_000 };

function toEntry(
  actor: Author,
  action: AuditAction,
  { personIds, ...detail }: AuditDetail,
): NewEntry {
  return { at: now(), actor: actor.username, action, personIds: [...new Set(personIds)], detail };
}

/** Runs a change and writes its audit entries in one transaction: both happen, or neither. */
export function withAudit<T>(
  actor: Author,
  work: (tx: Tx, audit: Audit) => Promise<T>,
): Promise<T> {
  return db().$transaction(async (tx) => {
    const entries: NewEntry[] = [];
    const result = await work(tx, (action, detail = {}) => {
      entries.push(toEntry(actor, action, detail));
    });
    if (entries.length > 0) await writeEntries(tx, entries);
    return result;
  }, TRANSACTION_LIMITS);
}

/** Records something that changes no data, such as a look. Await it before returning the data. */
export async function recordAccess(
  actor: Author,
  action: AuditAction,
  detail: AuditDetail = {},
): Promise<void> {
  await writeEntries(sidePool(), [toEntry(actor, action, detail)]);
}

/** For imports, whose transactions use pg directly. */
export async function auditInBulkTransaction(
  client: PoolClient,
  actor: Author,
  action: AuditAction,
  detail: AuditDetail,
): Promise<void> {
  await writeEntries(client, [toEntry(actor, action, detail)]);
}
