import { encryptJson } from "@/lib/access/encryption";
import { type RecordRef, refKey, topicsOf } from "@/lib/core/rules/facts";
import { screenRecord } from "@/lib/core/rules/identity/doubt";
import type { Policy } from "@/lib/core/settings/settings";
import { distinct } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { execute } from "@/lib/platform/execute";
import type { RecordTables } from "./record-tables";
import { factsOnRecord, loadSubject } from "./verdicts";

/**
 * Checks a person's doubted records again, after a worker has confirmed them or corrected the case.
 * Those that pass count from now on, and are scheduled to be compared as of their receipt.
 * `theirs` are records that could have been either of two people's.
 */
export async function releaseDoubted(
  { tx, policy }: { tx: Tx; policy: Policy },
  { personId, tables }: { personId: number; tables: RecordTables },
  theirs: readonly RecordRef[] = [],
): Promise<void> {
  const person = await loadSubject(tx, personId, tables);
  const toCompare = new Map<number, Day>();
  for (const { ref, facts: stored, receivedOn, isHistory, formerSsn } of await factsOnRecord(
    tx,
    personId,
    tables,
  )) {
    const [doubt] = stored;
    if (doubt?.type !== "identity" || !doubt.heldBack || formerSsn) continue;
    if (doubt.eithers && !theirs.map(refKey).includes(refKey(ref))) continue;
    const facts = screenRecord(doubt.heldBack, person, { policy, receivedOn });
    if (facts.every((fact) => fact.type === "identity")) continue;
    await execute(
      tx,
      `UPDATE ${tables.record} SET sealed_facts = $4, topics = $5::text[]
       WHERE person_id = $1::int AND file_id = $2::int AND line = $3::int`,
      [personId, ref.fileId, ref.line, encryptJson(facts), distinct(facts.flatMap(topicsOf))],
    );
    if (!isHistory) toCompare.set(ref.fileId, receivedOn);
  }
  const data = [...toCompare].map(([fileId, day]) => {
    return { personId, fileId, dueOn: toDbDate(day), reason: "confirmed" };
  });
  await tx.recheck.createMany({ data });
}
