// Keeps rows as they were before a file changed them. All of one owner's rows are kept together.
import type { PoolClient } from "pg";
import type { ImportContext } from "@/lib/partners/contracts/source";

const UNDOABLE_TABLES = {
  agency_case: { owner: "id", encrypted: [] },
  person: { owner: "id", encrypted: ["sealed_ssn", "sealed_claim_number", "sealed_alien_number"] },
  membership: { owner: "person_id", encrypted: [] },
  benefit: { owner: "case_id", encrypted: [] },
  income: { owner: "person_id", encrypted: ["sealed_payer_id"] },
} satisfies Record<string, { owner: string; encrypted: string[] }>;

export type UndoableTable = keyof typeof UNDOABLE_TABLES;

/** How many of a group's latest files can be withdrawn, one after the other. */
const FILES_KEPT = 7;

/** Encrypted columns change with the key, and `rows_digest` with each import, so both are left out. */
function plainColumns(table: UndoableTable): string {
  return `to_jsonb(t) - '{${[...UNDOABLE_TABLES[table].encrypted, "rows_digest"].join()}}'::text[]`;
}

/** SQL for a digest of the rows that the owner of the replaced row `r` has now. */
export function digestNow(table: UndoableTable): string {
  return `(SELECT md5(coalesce(string_agg(row, '' ORDER BY row), '')) FROM (
    SELECT (${plainColumns(table)})::text AS row FROM ${table} t
    WHERE t.${UNDOABLE_TABLES[table].owner} = r.owner_id) AS owned)`;
}

/** SQL for the replaced row `r` as a row of its table. */
export function rowBefore(table: UndoableTable): string {
  const encrypted = UNDOABLE_TABLES[table].encrypted.map((column) => `'${column}', r.${column}`);
  return `jsonb_populate_record(NULL::${table}, r.before || jsonb_build_object(${encrypted.join()}))`;
}

/** Call it before changing their rows. `owners` is a query for case or person ids. An API request keeps none. */
export async function rememberRows(
  { client, file, request }: ImportContext,
  table: UndoableTable,
  owners: string,
): Promise<void> {
  if (request) return;
  const { owner, encrypted } = UNDOABLE_TABLES[table];
  await client.query(
    `INSERT INTO replaced_row (${["file_id, table_name, owner_id, before", ...encrypted].join()})
     SELECT ${[`$1, $2, o.id, ${plainColumns(table)}`, ...encrypted].join()}
     FROM (${owners} EXCEPT SELECT owner_id FROM replaced_row WHERE file_id = $1 AND table_name = $2) AS o (id)
     LEFT JOIN ${table} t ON t.${owner} = o.id`,
    [file.id, table],
  );
}

/** Call it when the file is in. `sources` are those of its group. */
export async function makeUndoable(
  client: PoolClient,
  fileId: number,
  sources: readonly string[],
): Promise<void> {
  for (const table of Object.keys(UNDOABLE_TABLES) as UndoableTable[]) {
    await client.query(
      `UPDATE replaced_row r SET after_digest = ${digestNow(table)} WHERE file_id = $1 AND table_name = $2`,
      [fileId, table],
    );
  }
  await client.query("UPDATE incoming_file SET undoable = true WHERE id = $1", [fileId]);
  await client.query(
    `WITH old AS (
       UPDATE incoming_file SET undoable = false WHERE id IN (
         SELECT id FROM incoming_file WHERE undoable AND source = ANY($1) ORDER BY id DESC OFFSET ${FILES_KEPT})
       RETURNING id)
     DELETE FROM replaced_row WHERE file_id IN (SELECT id FROM old)`,
    [sources],
  );
}
