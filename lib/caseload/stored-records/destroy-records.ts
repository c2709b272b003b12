import type { Audit } from "@/lib/access/audit";
import { type Bytes, decryptJson, encryptJson, fingerprint } from "@/lib/access/encryption";
import type { Fact, RecordRef } from "@/lib/core/rules/facts";
import { DESTROYED } from "@/lib/core/rules/findings/remark";
import type { Tx } from "@/lib/platform/database";
import { eraseText } from "./blocks";
import { ORDINARY_TABLES, type RecordTables } from "./record-tables";

/** Of what a record means, not of its text, so that a new processing date does not disguise it. */
export function fingerprintOf(facts: readonly Fact[]): Bytes {
  return fingerprint(JSON.stringify(facts));
}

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

/** Destroys records that proved to be about someone else, and the cleared results made from them. */
export async function destroyRecords(
  { tx, audit }: { tx: Tx; audit: Audit },
  refs: readonly RecordRef[],
  tables = ORDINARY_TABLES,
): Promise<void> {
  for (const ref of refs) {
    const { personId, fileId, line } = ref;
    const [record] = await tx.$queryRawUnsafe<{ encrypted: Uint8Array }[]>(
      `DELETE FROM ${tables.record} WHERE person_id = $1 AND file_id = $2 AND line = $3
       RETURNING sealed_facts AS encrypted`,
      personId,
      fileId,
      line,
    );
    if (!record) continue;
    await tx.rejectedRecord.createMany({
      data: { personId, fingerprint: fingerprintOf(decryptJson(record.encrypted)) },
      skipDuplicates: true,
    });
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
