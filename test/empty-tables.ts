import fs from "node:fs/promises";
import { anchorFile } from "@/lib/admin/audit-chain/anchor";
import { pool } from "@/lib/platform/database";

/** Replica mode lifts the audit log's guard for this one statement. */
export async function emptyTables(): Promise<void> {
  await pool().query(`DO $$
    DECLARE used text;
    BEGIN
      SET LOCAL session_replication_role = replica;
      SELECT string_agg(relid::regclass::text, ',') INTO used FROM pg_stat_user_tables
      WHERE relname <> ALL('{_prisma_migrations,migrations}') AND schemaname NOT LIKE 'pg_temp%' AND pg_relation_size(relid) > 0;
      IF used IS NOT NULL THEN EXECUTE 'TRUNCATE ' || used || ' CASCADE'; END IF;
      PERFORM setval(oid, 1, false) FROM pg_class WHERE relkind = 'S';
    END $$`);
  await fs.rm(await anchorFile(), { force: true });
}
