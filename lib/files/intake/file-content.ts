import { setImmediate as pauseForOtherWork } from "node:timers/promises";
import type { PoolClient } from "pg";
import { compressAndEncryptInBackground, decryptAndExpand } from "@/lib/access/compression";
import { type Bytes, startFingerprint } from "@/lib/access/encryption";
import { LIMITS, formatSize } from "@/lib/core/records/limits";
import { Refusal } from "@/lib/core/values/refusal";
import { mapStream, readAhead } from "@/lib/core/values/streams";
import { sidePool } from "@/lib/platform/database";
import { throttleImport } from "./throttle-import";

const CHUNK_SIZE = 1024 * 1024;
const PIECE_SIZE = 64 * 1024;

async function* inChunks(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of bytes) {
    pieces.push(piece);
    length += piece.length;
    if (length < CHUNK_SIZE) continue;
    yield Buffer.concat(pieces);
    [pieces, length] = [[], 0];
  }
  if (length > 0) yield Buffer.concat(pieces);
}

export async function writeContent(
  client: PoolClient,
  fileId: number,
  bytes: AsyncIterable<Uint8Array>,
): Promise<{ size: number; digest: Bytes }> {
  const digest = startFingerprint();
  let size = 0;
  let position = 0;
  const packing = mapStream(inChunks(bytes), (chunk) => {
    size += chunk.length;
    if (size > LIMITS.fileBytes) {
      throw new Refusal(`The file is larger than ${formatSize(LIMITS.fileBytes)}.`);
    }
    const packed = compressAndEncryptInBackground(chunk);
    digest.update(chunk);
    return packed;
  });
  for await (const encrypted of readAhead(packing)) {
    await client.query("INSERT INTO file_chunk (file_id, position, sealed) VALUES ($1, $2, $3)", [
      fileId,
      position++,
      encrypted,
    ]);
    await throttleImport();
  }
  return { size, digest: digest.digest() };
}

/** Uses a connection of its own, so that reading never waits on the import's writes. */
export async function* readContent(
  fileId: number,
  onRead: (bytesSoFar: number) => void,
): AsyncGenerator<Buffer> {
  let bytesSoFar = 0;
  for (let position = 0; ; position++) {
    const { rows } = await sidePool().query<{ encrypted: Buffer }>(
      "SELECT sealed AS encrypted FROM file_chunk WHERE file_id = $1 AND position = $2",
      [fileId, position],
    );
    if (!rows[0]) return;
    const chunk = decryptAndExpand(rows[0].encrypted);
    for (let at = 0; at < chunk.length; at += PIECE_SIZE) {
      yield chunk.subarray(at, at + PIECE_SIZE);
      // Lets the import's other steps hear from the database.
      await pauseForOtherWork();
    }
    onRead((bytesSoFar += chunk.length));
    await throttleImport();
  }
}
