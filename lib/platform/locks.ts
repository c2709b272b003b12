import { type AnyTransaction, execute, selectRows } from "./execute";

/** Things that only one transaction may do at a time. */
const LOCKS = {
  policy: 1,
  users: 2,
  /** Changing the caseload in bulk, or opening alerts: both decide on what they have just read. */
  matching: 3,
  /** Importing one file, whose id is the lock's subject. */
  file: 4,
  sending: 5,
  sealing: 6,
  retention: 7,
  /** Numbering the outcomes for the API. */
  outcomes: 9,
  /** Running or changing one feed, whose id is the subject. With none, comparing feeds' settings. */
  feed: 8,
  "review-requests": 10,
};

/** Keeps our locks apart from those of other software in the same database. */
const NAMESPACE = 0x4d440000;

/** Waits for the lock and holds it until the transaction ends. */
export async function lock(
  transaction: AnyTransaction,
  name: keyof typeof LOCKS,
  subject = 0,
): Promise<void> {
  const keys = [NAMESPACE + LOCKS[name], subject];
  await execute(transaction, "SELECT pg_advisory_xact_lock($1::int, $2::int)", keys);
}

/** Takes the lock if nobody else holds it, and tells whether it did. */
export async function tryLock(
  transaction: AnyTransaction,
  name: keyof typeof LOCKS,
): Promise<boolean> {
  const rows = await selectRows<{ taken: boolean }>(
    transaction,
    `SELECT ${isFree(name, "0")} AS taken`,
    [],
  );
  return rows[0]!.taken;
}

/** SQL that is true when nobody else holds the lock. It then holds it until the transaction ends. */
export function isFree(name: keyof typeof LOCKS, subjectColumn: string): string {
  return `pg_try_advisory_xact_lock(${NAMESPACE + LOCKS[name]}, ${subjectColumn})`;
}
