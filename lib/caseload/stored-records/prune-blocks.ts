import type { PoolClient } from "pg";
import type { RecordRef } from "@/lib/core/rules/facts";
import { encryptBlock, openBlock } from "./blocks";
import type { RecordTables } from "./record-tables";

/** The topic of a record that has lost its text, and every fact but a benefit that is still current. */
export const FACTS_ONLY_TOPIC = "remnant";

/** Takes the text that no record needs any more out of the blocks that hold these places. */
export async function pruneBlocks(
  client: PoolClient,
  tables: RecordTables,
  places: readonly RecordRef[],
): Promise<void> {
  const { rows } = await client.query<{ fileId: number; first: number; encrypted: Buffer }>(
    `SELECT file_id AS "fileId", first_line AS first, sealed AS encrypted FROM ${tables.block}
     WHERE (file_id, first_line) IN (
       SELECT file_id, (SELECT max(first_line) FROM ${tables.block}
                        WHERE file_id = gone.file_id AND first_line <= gone.line)
       FROM unnest($1::int[], $2::int[]) AS gone (file_id, line))
     FOR UPDATE`,
    [places.map((each) => each.fileId), places.map((each) => each.line)],
  );
  const blocks = rows.map((row) => ({ ...row, texts: openBlock(row.encrypted) }));
  const where = [blocks.map((each) => each.fileId), blocks.map((each) => each.first)];
  const needed = await client.query<{ lines: number[] }>(
    `SELECT ARRAY(SELECT line FROM ${tables.record} WHERE file_id = block.file_id
                  AND line BETWEEN first_line AND last_line AND $4 <> ALL(topics)) AS lines
     FROM unnest($1::int[], $2::int[], $3::int[])
       WITH ORDINALITY AS block (file_id, first_line, last_line, position)
     ORDER BY position`,
    [...where, blocks.map(({ texts }) => texts.at(-1)?.[0] ?? 0), FACTS_ONLY_TOPIC],
  );
  const pruned = blocks.map(({ texts }, at) => {
    const kept = texts.filter(([line]) => needed.rows[at]!.lines.includes(line));
    return kept.length > 0 ? encryptBlock(kept) : null;
  });
  await client.query(
    `MERGE INTO ${tables.block} b
     USING unnest($1::int[], $2::int[], $3::bytea[]) AS pruned (file_id, first_line, encrypted)
       ON b.file_id = pruned.file_id AND b.first_line = pruned.first_line
     WHEN MATCHED AND pruned.encrypted IS NULL THEN DELETE
     WHEN MATCHED THEN UPDATE SET sealed = pruned.encrypted`,
    [...where, pruned],
  );
}
