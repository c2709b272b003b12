import fs from "node:fs/promises";
import { anchorFile } from "@/lib/admin/audit-chain/anchor";
import { pool } from "@/lib/platform/database";

/**
 * Removes every row and restarts the ids. A running product keeps its `installation` row, its job
 * queue and its audit anchor, and its rows are deleted, because TRUNCATE could deadlock with it.
 */
export async function emptyTables({ productIsRunning = false } = {}): Promise<void> {
  const inScope = productIsRunning ? "schemaname = 'public'" : "schemaname NOT LIKE 'pg_temp%'";
  const empty = productIsRunning
    ? `FOREACH name IN ARRAY array_remove(used, 'installation')
       LOOP EXECUTE 'DELETE FROM ' || name; END LOOP`
    : "EXECUTE 'TRUNCATE ' || array_to_string(used, ',') || ' CASCADE'";
  // Replica mode lifts the foreign keys and the audit log's guard for this one statement.
  await pool().query(`DO $$
    DECLARE used text[]; name text;
    BEGIN
      SET LOCAL session_replication_role = replica;
      SELECT array_agg(relid::regclass::text) INTO used FROM pg_stat_user_tables
      WHERE ${inScope} AND relname <> ALL('{_prisma_migrations,migrations}') AND pg_relation_size(relid) > 0;
      IF used IS NOT NULL THEN ${empty}; END IF;
      PERFORM setval(format('%I.%I', schemaname, sequencename), 1, false) FROM pg_sequences WHERE ${inScope};
    END $$`);
  if (!productIsRunning) await fs.rm(await anchorFile(), { force: true });
}
