import { type RecordRef, refKey } from "@/lib/core/rules/facts";
import { screenRecord } from "@/lib/core/rules/identity/doubt";
import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import type { Tx } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import type { RecordTables } from "./record-tables";
import { rewriteFacts } from "./rewrite-facts";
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
    await rewriteFacts(tx, tables, [{ ...ref, facts }]);
    if (!isHistory) toCompare.set(ref.fileId, receivedOn);
  }
  const data = [...toCompare].map(([fileId, day]) => {
    return { personId, fileId, dueOn: toDbDate(day), reason: "confirmed" };
  });
  await tx.recheck.createMany({ data });
}
