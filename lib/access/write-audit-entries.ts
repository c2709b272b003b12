import { type AnyTransaction, execute } from "@/lib/platform/execute";
import { type AuditEntry, entryMac } from "./audit-codes";

export type NewEntry = Omit<AuditEntry, "id">;

const NEXT_IDS = "SELECT nextval('audit_entry_id_seq') AS id FROM generate_series(1, $1::int)";

const INSERT = `
  WITH written AS (
    INSERT INTO audit_entry (id, at, actor, action, person_ids, detail, mac)
    SELECT id, at, actor, action, "personIds", detail, decode(mac, 'hex')
    FROM jsonb_to_recordset($1::text::jsonb)
      AS (id bigint, at timestamptz, actor text, action text, "personIds" int[], detail jsonb, mac text)
    RETURNING id
  )
  INSERT INTO audit_unsealed SELECT id FROM written ON CONFLICT DO NOTHING`;

async function nextIds(transaction: AnyTransaction, count: number): Promise<number[]> {
  const rows =
    "$queryRawUnsafe" in transaction
      ? await transaction.$queryRawUnsafe<{ id: bigint }[]>(NEXT_IDS, count)
      : (await transaction.query<{ id: number }>(NEXT_IDS, [count])).rows;
  return rows.map(({ id }) => Number(id));
}

/** Takes no lock. The MAC covers the id, so that an entry cannot be copied or moved either. */
export async function writeEntries(
  transaction: AnyTransaction,
  entries: readonly NewEntry[],
): Promise<void> {
  const ids = await nextIds(transaction, entries.length);
  const rows = entries.map((each, index) => {
    const entry = { ...each, id: ids[index]! };
    return { ...entry, mac: entryMac(entry).toString("hex") };
  });
  await execute(transaction, INSERT, [JSON.stringify(rows)]);
}
