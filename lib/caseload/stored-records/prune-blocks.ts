import type { PoolClient } from "pg";
import type { RecordRef } from "@/lib/core/rules/facts";
import { openBlock, sealBlock } from "./blocks";
import type { Shelf } from "./shelves";

/** The topic of a record that has lost its text, and every fact but a benefit that is still current. */
export const REMNANT = "remnant";

/** Takes the text that no record needs any more out of the blocks that hold these places. */
export async function pruneBlocks(
  client: PoolClient,
  shelf: Shelf,
  places: readonly RecordRef[],
): Promise<void> {
  const { rows } = await client.query<{ fileId: number; first: number; sealed: Buffer }>(
    `SELECT file_id AS "fileId", first_line AS first, sealed FROM ${shelf.block}
     WHERE (file_id, first_line) IN (
       SELECT file_id, (SELECT max(first_line) FROM ${shelf.block}
                        WHERE file_id = gone.file_id AND first_line <= gone.line)
       FROM unnest($1::int[], $2::int[]) AS gone (file_id, line))
     FOR UPDATE`,
    [places.map((each) => each.fileId), places.map((each) => each.line)],
  );
  const blocks = rows.map((row) => ({ ...row, texts: openBlock(row.sealed) }));
  const where = [blocks.map((each) => each.fileId), blocks.map((each) => each.first)];
  const needed = await client.query<{ lines: number[] }>(
    `SELECT ARRAY(SELECT line FROM ${shelf.record} WHERE file_id = block.file_id
                  AND line BETWEEN first_line AND last_line AND $4 <> ALL(topics)) AS lines
     FROM unnest($1::int[], $2::int[], $3::int[])
       WITH ORDINALITY AS block (file_id, first_line, last_line, position)
     ORDER BY position`,
    [...where, blocks.map(({ texts }) => texts.at(-1)?.[0] ?? 0), REMNANT],
  );
  const pruned = blocks.map(({ texts }, at) => {
    const kept = texts.filter(([line]) => needed.rows[at]!.lines.includes(line));
    return kept.length > 0 ? sealBlock(kept) : null;
  });
  await client.query(
    `MERGE INTO ${shelf.block} b
     USING unnest($1::int[], $2::int[], $3::bytea[]) AS pruned (file_id, first_line, sealed)
       ON b.file_id = pruned.file_id AND b.first_line = pruned.first_line
     WHEN MATCHED AND pruned.sealed IS NULL THEN DELETE
     WHEN MATCHED THEN UPDATE SET sealed = pruned.sealed`,
    [...where, pruned],
  );
}
