import type { PoolClient } from "pg";

/** The rows of a query, a batch at a time. The transaction can do other work between batches. */
export async function* inCursorBatches<T extends object>(
  client: PoolClient,
  sql: string,
  size: number,
): AsyncGenerator<T[]> {
  // Every row will be read, so the plan must not favour the first few.
  await client.query(
    `SET LOCAL cursor_tuple_fraction = 1; DECLARE batches NO SCROLL CURSOR FOR ${sql}`,
  );
  for (;;) {
    const { rows } = await client.query<T>(`FETCH ${size} FROM batches`);
    if (rows.length === 0) break;
    yield rows;
  }
  await client.query("CLOSE batches");
}
