import type { Audit } from "@/lib/access/audit";
import { encryptJson } from "@/lib/access/encryption";
import { type Fact, type RecordRef, refKey } from "@/lib/core/rules/facts";
import { DESTROYED } from "@/lib/core/rules/findings/remark";
import { recordKey, rejectionKeys, triedKeys } from "@/lib/core/rules/identity/verdict-keys";
import type { IncomeType } from "@/lib/core/rules/income-types";
import { groupBy } from "@/lib/core/values/collections";
import type { Tx } from "@/lib/platform/database";
import { eraseText } from "./blocks";
import { ORDINARY_TABLES, type RecordTables } from "./record-tables";
import { factsOnRecord, keepVerdict } from "./verdicts";

/** Two people under one SSN can share a record, whose text must stay for the other. */
async function isShared(
  tx: Tx,
  tables: RecordTables,
  { personId, fileId, line }: RecordRef,
): Promise<boolean> {
  const sharers = await tx.$queryRawUnsafe<unknown[]>(
    `SELECT 1 FROM person p JOIN person twin ON twin.ssn_hash = p.ssn_hash
     JOIN ${tables.record} r ON r.person_id = twin.id
     WHERE p.id = $1 AND r.file_id = $2 AND r.line = $3`,
    personId,
    fileId,
    line,
  );
  return sharers.length > 0;
}

/** The alert on which records were found wrong, and the benefit that it was about. */
export interface WrongMatch {
  alertId: number;
  income: IncomeType | null;
}

/** Remembers the records, and gives them with the person's earlier ones of the same claims. */
async function reject(
  tx: Tx,
  tables: RecordTables,
  refs: readonly RecordRef[],
  { alertId, income }: WrongMatch,
): Promise<RecordRef[]> {
  const { personId } = refs[0]!;
  const all = await factsOnRecord(tx, personId, tables);
  const wrong = all.filter(({ ref }) => refs.map(refKey).includes(refKey(ref)));
  // A stranger's employer under a former SSN may well be this person's too.
  const keys = wrong.flatMap(({ facts, formerSsn }) =>
    formerSsn ? [] : rejectionKeys(facts, income),
  );
  await keepVerdict(tx, { personId, alertId, tables }, [
    ...keys,
    ...wrong.map(({ facts }) => recordKey(facts)),
  ]);
  const isOfClaim = (fact: Fact): boolean =>
    "income" in fact && triedKeys(fact).some((key) => keys.includes(key));
  return all
    .filter((each) => wrong.includes(each) || each.facts.some(isOfClaim))
    .map(({ ref }) => ref);
}

/** Destroys records that proved to be about someone else, and the cleared results made from them. */
export async function destroyRecords(
  { tx, audit }: { tx: Tx; audit: Audit },
  refs: readonly RecordRef[],
  match: WrongMatch,
  tables = ORDINARY_TABLES,
): Promise<void> {
  const doomed: RecordRef[] = [];
  for (const ofPerson of groupBy(refs, ({ personId }) => personId).values()) {
    doomed.push(...(await reject(tx, tables, ofPerson, match)));
  }
  for (const ref of doomed) {
    const { personId, fileId, line } = ref;
    await tx.$executeRawUnsafe(
      `DELETE FROM ${tables.record} WHERE person_id = $1 AND file_id = $2 AND line = $3`,
      personId,
      fileId,
      line,
    );
    await tx.$executeRawUnsafe(
      `UPDATE ${tables.cleared} SET sealed_finding = $4, lines = '{}'
       WHERE coalesce(person_id, $1) = $1 AND file_id = $2 AND $3 = ANY(lines)`,
      personId,
      fileId,
      line,
      encryptJson(DESTROYED),
    );
    if (!(await isShared(tx, tables, ref))) await eraseText(tx, tables, ref);
    // For tax data the caller writes one entry, which does not say whose records went.
    if (tables === ORDINARY_TABLES)
      audit("record.destroyed", { personIds: [personId], fileId, line });
  }
}
