import {
  compressAndEncrypt,
  compressAndEncryptInBackground,
  decryptAndExpand,
} from "@/lib/access/compression";
import type { Bytes } from "@/lib/access/encryption";
import type { RecordRef } from "@/lib/core/rules/facts";
import { inBatches } from "@/lib/core/values/collections";
import type { CopyValue } from "@/lib/platform/copy";
import { type Tx, db } from "@/lib/platform/database";
import { ORDINARY_TABLES, type RecordTables } from "./record-tables";

// The text of records is compressed and encrypted in blocks, which costs far less than one by one.

const RECORDS_PER_BLOCK = 128;

export type NumberedText = readonly [line: number, content: string];

type RecordPosition = Pick<RecordRef, "fileId" | "line">;

export function encryptBlock(texts: readonly NumberedText[]): Bytes {
  return compressAndEncrypt(JSON.stringify(texts));
}

export function openBlock(encrypted: Uint8Array): NumberedText[] {
  return JSON.parse(decryptAndExpand(encrypted).toString()) as NumberedText[];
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
      sealed: await compressAndEncryptInBackground(JSON.stringify(block)),
    })),
  );
}

/** The text of each record, in the order asked. */
export async function readTexts(
  places: readonly RecordPosition[],
  tables = ORDINARY_TABLES,
): Promise<(string | undefined)[]> {
  const blocks = await db().$queryRawUnsafe<{ encrypted: Uint8Array | null }[]>(
    `SELECT (SELECT sealed FROM ${tables.block}
             WHERE file_id = asked.file_id AND first_line <= asked.line
             ORDER BY first_line DESC LIMIT 1) AS encrypted
     FROM unnest($1::int[], $2::int[]) WITH ORDINALITY AS asked (file_id, line, position)
     ORDER BY position`,
    places.map((each) => each.fileId),
    places.map((each) => each.line),
  );
  return places.map(({ line }, index) => {
    const encrypted = blocks[index]?.encrypted;
    return encrypted ? openBlock(encrypted).find(([each]) => each === line)?.[1] : undefined;
  });
}

export async function eraseText(
  tx: Tx,
  tables: RecordTables,
  { fileId, line }: RecordPosition,
): Promise<void> {
  const [block] = await tx.$queryRawUnsafe<{ firstLine: number; encrypted: Uint8Array }[]>(
    `SELECT first_line AS "firstLine", sealed AS encrypted FROM ${tables.block}
     WHERE file_id = $1 AND first_line <= $2 ORDER BY first_line DESC LIMIT 1 FOR UPDATE`,
    fileId,
    line,
  );
  if (!block) return;
  await tx.$executeRawUnsafe(
    `UPDATE ${tables.block} SET sealed = $3 WHERE file_id = $1 AND first_line = $2`,
    fileId,
    block.firstLine,
    encryptBlock(openBlock(block.encrypted).filter(([each]) => each !== line)),
  );
}
