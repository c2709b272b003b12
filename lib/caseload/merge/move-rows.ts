import type { PoolClient } from "pg";
import { PERSON_TABLE_NAMES, type PersonTable, rowKey } from "./person-tables";

/** The keys of the rows that moved, by table. */
export type MovedRows = Partial<Record<PersonTable, string[]>>;

interface Direction {
  from: number;
  to: number;
}

/** A row that both people have, such as a record under their one SSN, stays behind. */
async function moveTable(
  client: PoolClient,
  table: PersonTable,
  { from, to }: Direction,
  only: string[] | null,
): Promise<string[]> {
  const key = rowKey(table);
  const { rows } = await client.query<{ key: string }>(
    `UPDATE ${table} SET person_id = $2
     WHERE person_id = $1 AND ($3::text[] IS NULL OR ${key} = ANY($3))
       AND ${key} NOT IN (SELECT ${key} FROM ${table} WHERE person_id = $2)
     RETURNING ${key} AS key`,
    [from, to, only],
  );
  return rows.map((row) => row.key);
}

/** A restricted alert lists its records in JSON, which no foreign key keeps up to date. */
async function repointTaxFindings(client: PoolClient, { from, to }: Direction): Promise<void> {
  await client.query(
    `UPDATE tax_finding SET records = (
       SELECT jsonb_agg(CASE WHEN moved.line IS NULL THEN ref ELSE jsonb_set(ref, '{personId}', to_jsonb($2::int)) END)
       FROM jsonb_array_elements(records) AS ref
       LEFT JOIN tax_record moved ON (ref->'personId')::int = $1 AND moved.person_id = $2
         AND moved.file_id = (ref->'fileId')::int AND moved.line = (ref->'line')::int)
     WHERE records @> jsonb_build_array(jsonb_build_object('personId', $1::int))`,
    [from, to],
  );
}

/** Gives one person's rows to another, but for those of the tables in `except`. */
export async function moveRows(
  client: PoolClient,
  direction: Direction,
  except: readonly PersonTable[],
): Promise<MovedRows> {
  const moved: MovedRows = {};
  for (const table of PERSON_TABLE_NAMES.filter((each) => !except.includes(each))) {
    const keys = await moveTable(client, table, direction, null);
    if (keys.length > 0) moved[table] = keys;
  }
  await client.query(
    `WITH stayed AS (DELETE FROM alert_record WHERE person_id = $1 RETURNING alert_id, file_id, line)
     INSERT INTO alert_record (alert_id, person_id, file_id, line)
     SELECT alert_id, $2, file_id, line FROM stayed ON CONFLICT DO NOTHING`,
    [direction.from, direction.to],
  );
  await repointTaxFindings(client, direction);
  return moved;
}

/** Undoes `moveRows`. */
export async function moveRowsBack(
  client: PoolClient,
  direction: Direction,
  moved: MovedRows,
): Promise<void> {
  for (const table of PERSON_TABLE_NAMES) {
    if (moved[table]) await moveTable(client, table, direction, moved[table]);
  }
  await repointTaxFindings(client, direction);
}
