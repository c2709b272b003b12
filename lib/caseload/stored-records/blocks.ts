import type { Bytes } from "@/lib/access/encryption";
import { pack, packAside, unpack } from "@/lib/access/packing";
import type { RecordRef } from "@/lib/core/rules/facts";
import { inBatches } from "@/lib/core/values/collections";
import type { CopyValue } from "@/lib/platform/copy";
import { type Tx, db } from "@/lib/platform/database";
import { ORDINARY, type Shelf } from "./shelves";

// The text of records is compressed and encrypted in blocks, which costs far less than one by one.

const RECORDS_PER_BLOCK = 128;

export type NumberedText = readonly [line: number, content: string];

type Place = Pick<RecordRef, "fileId" | "line">;

export function sealBlock(texts: readonly NumberedText[]): Bytes {
  return pack(JSON.stringify(texts));
}

export function openBlock(sealed: Uint8Array): NumberedText[] {
  return JSON.parse(unpack(sealed).toString()) as NumberedText[];
}

/** `texts` must be in the file's order, and come after any written before. */
export function blockRows(
  fileId: number,
  texts: readonly NumberedText[],
): Promise<Record<string, CopyValue>[]> {
  return Promise.all(
    [...inBatches(texts, RECORDS_PER_BLOCK)].map(async (block) => ({
      file_id: fileId,
      first_line: block[0]![0],
      sealed: await packAside(JSON.stringify(block)),
    })),
  );
}

/** The text of each record, in the order asked. */
export async function readTexts(
  places: readonly Place[],
  shelf = ORDINARY,
): Promise<(string | undefined)[]> {
  const blocks = await db().$queryRawUnsafe<{ sealed: Uint8Array | null }[]>(
    `SELECT (SELECT sealed FROM ${shelf.block}
             WHERE file_id = asked.file_id AND first_line <= asked.line
             ORDER BY first_line DESC LIMIT 1) AS sealed
     FROM unnest($1::int[], $2::int[]) WITH ORDINALITY AS asked (file_id, line, position)
     ORDER BY position`,
    places.map((each) => each.fileId),
    places.map((each) => each.line),
  );
  return places.map(({ line }, index) => {
    const sealed = blocks[index]?.sealed;
    return sealed ? openBlock(sealed).find(([each]) => each === line)?.[1] : undefined;
  });
}

export async function eraseText(tx: Tx, shelf: Shelf, { fileId, line }: Place): Promise<void> {
  const [block] = await tx.$queryRawUnsafe<{ firstLine: number; sealed: Uint8Array }[]>(
    `SELECT first_line AS "firstLine", sealed FROM ${shelf.block}
     WHERE file_id = $1 AND first_line <= $2 ORDER BY first_line DESC LIMIT 1 FOR UPDATE`,
    fileId,
    line,
  );
  if (!block) return;
  await tx.$executeRawUnsafe(
    `UPDATE ${shelf.block} SET sealed = $3 WHERE file_id = $1 AND first_line = $2`,
    fileId,
    block.firstLine,
    sealBlock(openBlock(block.sealed).filter(([each]) => each !== line)),
  );
}
