import type { PoolClient } from "pg";
import type { FieldProblem } from "@/lib/core/records/value-type";
import { mapStream, readAhead } from "@/lib/core/values/streams";
import type { ReadRow, RowBatch } from "@/lib/partners/contracts/read-rows";
import type { ImportContext } from "@/lib/partners/contracts/source";
import {
  type CopyValue,
  type EncodedRows,
  copyEncoded,
  copyRows,
  encodeRows,
} from "@/lib/platform/copy";
import { mapWithPauses } from "@/lib/platform/map-with-pauses";
import { packContents, unpackContents } from "./packed-contents";

// Rows wait in the temporary table `staged`, so that SQL can check and apply them as a set.
// The table `set_aside_person` has the person ids of the rows that did not get there, or were taken out.

export interface Staging<T> {
  /** The SQL definition of the columns that `toStaged` fills. */
  columns: string;
  /** What is wrong between the values of one row. */
  check(values: T): FieldProblem[];
  toStaged(values: T): Record<string, CopyValue>;
  /** The person ids that a bad row names, as far as they could be read. Its own comes first. */
  idsIn(values: T): (string | null)[];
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

/** In a garbled row the cells may have shifted, so its id may be some other value. */
function peopleNamed<T>(
  { line, values, problems }: ReadRow<T>,
  staging: Staging<T>,
): Record<string, CopyValue>[] {
  const garbled = problems.some(({ field }) => field === "record");
  return staging
    .idsIn(values)
    .filter((id, at) => at === 0 || id !== null)
    .map((id) => ({ line, external_id: id, garbled }));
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
    CREATE TEMP TABLE set_aside_person (line int, external_id text, garbled bool) ON COMMIT DROP;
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
    await copyRows(
      client,
      "set_aside_person",
      batch.bad.flatMap((row) => peopleNamed(row, staging)),
    );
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
       RETURNING staged.block, staged.line, staged.external_id, found.problems
     ), named AS (
       INSERT INTO set_aside_person SELECT line, external_id, false FROM removed
     )
     INSERT INTO faulty SELECT block, line, problems FROM removed`,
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

/**
 * Puts the people whose rows were set aside into the temporary table `unsure`: the file's silence
 * about them means nothing. Gives the first line that was set aside and could be anybody's.
 */
export async function findUnsurePeople(client: PoolClient): Promise<number | null> {
  await client.query(`
    CREATE TEMP TABLE unsure ON COMMIT DROP AS
    SELECT line, person_named(external_id) AS person_id FROM set_aside_person
    UNION
    SELECT line, person.id FROM set_aside_person named
    JOIN person ON ltrim(person.external_id, '0') = ltrim(named.external_id, '0')
    WHERE person_named(named.external_id) IS NULL;
    DELETE FROM unsure WHERE person_id IS NULL;
    ANALYZE unsure`);
  const { rows } = await client.query<{ line: number | null }>(
    `SELECT min(line) AS line FROM set_aside_person named
     WHERE external_id IS NULL OR (garbled AND NOT EXISTS (SELECT FROM unsure WHERE line = named.line))`,
  );
  return rows[0]!.line;
}
