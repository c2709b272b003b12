import type { Pool, PoolClient } from "pg";
import { isFree } from "@/lib/platform/locks";

export const IMPORT_TASK = "import-file";

const ATTEMPTS = 5;

const ADD_JOB = `
  graphile_worker.add_job('${IMPORT_TASK}', json_build_object('fileId', id),
    job_key := '${IMPORT_TASK}:' || id, job_key_mode := 'preserve_run_at',
    max_attempts := ${ATTEMPTS})`;

export async function queueImport(client: PoolClient, fileId: number): Promise<void> {
  await client.query(`SELECT ${ADD_JOB} FROM incoming_file WHERE id = $1`, [fileId]);
}

/** The job of a worker that was killed stays locked for hours, so its file gets a new one. */
export async function queueAbandonedImports(database: Pool): Promise<void> {
  await database.query(
    `WITH unfinished AS MATERIALIZED (
       SELECT id FROM incoming_file
       WHERE status IN ('previewing', 'waiting', 'running') AND NOT EXISTS (
         SELECT FROM graphile_worker.jobs
         WHERE key = '${IMPORT_TASK}:' || incoming_file.id AND locked_at IS NULL AND attempts < max_attempts)
       ORDER BY id)
     SELECT ${ADD_JOB} FROM unfinished WHERE ${isFree("file", "id")}`,
  );
}

export async function dequeueImport(client: PoolClient, fileId: number): Promise<void> {
  await client.query("SELECT graphile_worker.remove_job($1)", [`${IMPORT_TASK}:${fileId}`]);
}
