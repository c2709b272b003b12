import { Refusal } from "@/lib/core/values/refusal";
import { LIMITS, formatSize } from "./limits";

const BLOCK_BYTES = 64 * 1024;

/** The bytes in blocks of one size, so that no result depends on how they happened to arrive. */
export async function* blocksOf(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let block = Buffer.allocUnsafe(BLOCK_BYTES);
  let filled = 0;
  let total = 0;
  for await (const chunk of bytes) {
    total += chunk.length;
    if (total > LIMITS.fileBytes) {
      throw new Refusal(`The file is larger than the limit of ${formatSize(LIMITS.fileBytes)}.`);
    }
    for (let at = 0; at < chunk.length;) {
      const part = chunk.subarray(at, at + BLOCK_BYTES - filled);
      block.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < BLOCK_BYTES) continue;
      yield block;
      block = Buffer.allocUnsafe(BLOCK_BYTES);
      filled = 0;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}

/**
 * Looks at the start of a stream before reading it: `read` gets the first items, taken until they
 * are `enough` or the stream ends, and then the whole stream. The source is always closed.
 */
export async function* withHead<T, Result>(
  source: AsyncGenerator<T>,
  enough: (head: readonly T[]) => boolean,
  read: (head: readonly T[], all: AsyncGenerator<T>) => AsyncIterable<Result>,
): AsyncGenerator<Result> {
  const head: T[] = [];
  async function* all(): AsyncGenerator<T> {
    yield* head;
    yield* source;
  }
  try {
    while (!enough(head)) {
      const next = await source.next();
      if (next.done) break;
      head.push(next.value);
    }
    yield* read(head, all());
  } finally {
    await source.return(undefined);
  }
}

/** The items in batches, apart from the last `count` of them. */
export async function* withoutLast<T>(
  count: number,
  batches: AsyncIterable<T[]>,
): AsyncGenerator<T[]> {
  let held: T[] = [];
  for await (const batch of batches) {
    held = held.concat(batch);
    if (held.length > count) yield held.splice(0, held.length - count);
  }
}
