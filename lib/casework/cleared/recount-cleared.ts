import type { PoolClient } from "pg";

/** Reports add up these counts, since one file can clear a million results. */
export async function recountCleared(client: PoolClient, fileId: number): Promise<void> {
  await client.query("DELETE FROM cleared_count WHERE file_id = $1", [fileId]);
  await client.query(
    `INSERT INTO cleared_count (file_id, rule, worker, office_id, programs, results)
     SELECT $1, rule, worker, office_id, programs, count(*) FROM counted_result WHERE file_id = $1
     GROUP BY rule, worker, office_id, programs`,
    [fileId],
  );
}

/** When a file is withdrawn, a later report of a yearly rise can become the first. */
export async function recountRisesAfter(client: PoolClient, fileId: number): Promise<void> {
  const { rows } = await client.query<{ id: number }>(
    "SELECT DISTINCT file_id AS id FROM cleared_result WHERE file_id > $1 AND rule = 'cola'",
    [fileId],
  );
  for (const { id } of rows) await recountCleared(client, id);
}
