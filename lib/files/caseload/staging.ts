import type { FieldProblem } from "@/lib/core/records/value-type";
import { mapStream, readAhead } from "@/lib/core/values/streams";
import type { ReadRow, RowBatch } from "@/lib/partners/contracts/read-rows";
import type { ImportContext } from "@/lib/partners/contracts/source";
import { type CopyValue, type EncodedRows, copyEncoded, encodeRows } from "@/lib/platform/copy";
import { mapWithPauses } from "@/lib/platform/map-with-pauses";
import { packContents, unpackContents } from "./packed-contents";

// Rows wait in the temporary table `staged`, so that SQL can check and apply them as a set.

export interface Staging<T> {
  /** The SQL definition of the columns that `toStaged` fills. */
  columns: string;
  /** What is wrong between the values of one row. */
  check(values: T): FieldProblem[];
  toStaged(values: T): Record<string, CopyValue>;
  /** Hears of each batch's bad rows. */
  onBad?(rows: readonly ReadRow<T>[]): Promise<void>;
}

interface EncryptedBatch<T> {
  block: number;
  size: number;
  bad: ReadRow<T>[];
  staged: EncodedRows;
  contents: Uint8Array;
}

async function encryptBatch<T>(
  rows: readonly ReadRow<T>[],
  block: number,
  staging: Staging<T>,
): Promise<EncryptedBatch<T>> {
  const good: ReadRow<T>[] = [];
  const bad: ReadRow<T>[] = [];
  for (const row of rows) {
    const problems = row.problems.length > 0 ? row.problems : staging.check(row.values);
    if (problems.length > 0) bad.push({ ...row, problems });
    else good.push(row);
  }
  // Compressed on another thread while this one encrypts the rows.
  const packing = packContents(good);
  const staged = await mapWithPauses(good, ({ line, values }) =>
    Object.assign(staging.toStaged(values), { line, block }),
  );
  return { block, size: rows.length, bad, staged: encodeRows(staged), contents: await packing };
}

/** Counts every row, sets the bad ones aside and stages the rest. Returns the absent columns. */
export async function stageRows<T>(
  intake: ImportContext,
  batches: AsyncIterable<RowBatch<T>>,
  staging: Staging<T>,
): Promise<Set<string>> {
  const { client } = intake;
  await client.query(`
    SET LOCAL work_mem = '64MB';
    SET LOCAL gin_pending_list_limit = '64MB';
    CREATE TEMP TABLE staged (line int, block int, ${staging.columns}) ON COMMIT DROP;
    CREATE TEMP TABLE staged_block (block int PRIMARY KEY, encrypted bytea) ON COMMIT DROP;
    ALTER TABLE staged_block ALTER COLUMN encrypted SET STORAGE EXTERNAL`);

  const absent = new Set<string>();
  let block = 0;
  // The next batch is read and encrypted while this one is written.
  const encrypted = mapStream(batches, async (batch) => {
    for (const column of batch.absent) absent.add(column);
    return encryptBatch(batch.rows, ++block, staging);
  });
  for await (const batch of readAhead(encrypted)) {
    await intake.count(batch.size, batch.bad);
    await staging.onBad?.(batch.bad);
    await copyEncoded(client, "staged", batch.staged);
    await client.query("INSERT INTO staged_block VALUES ($1, $2)", [batch.block, batch.contents]);
  }
  await client.query("ANALYZE staged");
  return absent;
}

/** Sets aside the staged rows that a query finds. It selects `line`, `field` and `message`. */
export async function setAsideStaged(
  intake: ImportContext,
  query: string,
  parameters: unknown[] = [],
): Promise<void> {
  const { client } = intake;
  await client.query("CREATE TEMP TABLE faulty (block int, line int, problems jsonb)");
  await client.query(
    `WITH found AS (
       SELECT line, jsonb_agg(jsonb_build_object('field', field, 'message', message)) AS problems
       FROM (${query}) AS fault GROUP BY line
     ), removed AS (
       DELETE FROM staged USING found WHERE staged.line = found.line
       RETURNING staged.block, staged.line, found.problems
     )
     INSERT INTO faulty SELECT * FROM removed`,
    parameters,
  );
  await client.query("CREATE INDEX ON faulty (block)");

  const blocks = await client.query<{ block: number }>("SELECT DISTINCT block FROM faulty");
  for (const { block } of blocks.rows) {
    const { rows } = await client.query<{
      encrypted: Buffer;
      faults: { line: number; problems: FieldProblem[] }[];
    }>(
      `SELECT encrypted, (SELECT jsonb_agg(faulty) FROM faulty WHERE block = $1) AS faults
       FROM staged_block WHERE block = $1`,
      [block],
    );
    const { encrypted, faults } = rows[0]!;
    const contents = unpackContents(encrypted);
    const bad = faults.map(({ line, problems }) => ({
      line,
      problems,
      content: contents.get(line)!,
    }));
    await intake.count(0, bad);
  }
  await client.query("DROP TABLE faulty");
}
