import type pg from "pg";
import { readMigrations } from "./migrate";

export interface Table {
  name: string;
  columns: string[];
  /** The columns that hold ciphertext. */
  encrypted: string[];
}

/** What no migration names belongs to other software in the same database. */
export function onlyOurs<T extends { name: string }>(objects: readonly T[]): T[] {
  const words = new Set(readMigrations().flatMap(({ sql }) => sql.split(/\W+/)));
  return objects.filter(({ name }) => words.has(name));
}

export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns,
            coalesce(array_agg(attname::text) FILTER (
              WHERE attname LIKE 'sealed%' AND atttypid = 'bytea'::regtype), '{}') AS encrypted
     FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
     WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r'
       AND relname <> '_prisma_migrations' AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
  );
  return onlyOurs(rows);
}

/** Runs `work` between statements that take things away and put them back, last first. */
export async function without<T>(
  client: pg.ClientBase,
  things: string,
  tables: readonly { name: string }[],
  work: () => Promise<T>,
): Promise<T> {
  const { rows } = await client.query<{ remove: string; restore: string }>(
    `WITH ours AS (SELECT quote_ident(name)::regclass AS id FROM unnest($1::text[]) name) ${things}`,
    [tables.map(({ name }) => name)],
  );
  for (const { remove } of rows) await client.query(remove);
  const result = await work();
  for (const { restore } of rows.toReversed()) await client.query(restore);
  return result;
}

// A table's owner may do all of this. Only a superuser could switch the checks off for a session.

export const TRIGGERS = `
  SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', id, tgname) AS remove,
         format('ALTER TABLE %s ENABLE %s TRIGGER %I', id,
                CASE tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, tgname) AS restore
  FROM ours JOIN pg_trigger ON tgrelid = id WHERE NOT tgisinternal AND tgenabled <> 'D'`;

export const FOREIGN_KEYS_AND_INDEXES = `
  SELECT 1 AS turn, format('ALTER TABLE %s DROP CONSTRAINT %I', id, conname) AS remove,
         format('ALTER TABLE %s ADD CONSTRAINT %I %s', id, conname, pg_get_constraintdef(oid)) AS restore
  FROM ours JOIN pg_constraint ON conrelid = id WHERE contype = 'f'
  UNION ALL
  SELECT 2, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
  FROM ours JOIN pg_index ON indrelid = id
  WHERE NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
  ORDER BY turn`;
