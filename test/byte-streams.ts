import fc from "fast-check";
import { Refusal } from "@/lib/core/values/refusal";

/** The bytes as a stream, in chunks whose sizes are taken from `sizes` in turn. */
export async function* streamOf(
  content: string | Uint8Array,
  sizes: readonly number[] = [50_000],
): AsyncGenerator<Uint8Array> {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    yield bytes.subarray(at, (at += sizes[turn % sizes.length]!));
  }
}

export async function collect<T>(batches: AsyncIterable<T[]>): Promise<T[]> {
  const items: T[][] = [];
  for await (const batch of batches) items.push(batch);
  return items.flat();
}

/** What a reader yields, or the message with which it refuses. Any other error is thrown. */
export async function outcomeOf<T>(batches: AsyncIterable<T[]>): Promise<T[] | string> {
  try {
    return await collect(batches);
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 900 }), {
  minLength: 1,
  maxLength: 6,
});

const TROUBLESOME_BYTES = [0x00, 0x0a, 0x0d, 0x15, 0x1a, 0x22, 0x25, 0x2c, 0x3c, 0x85, 0xc3, 0xff];

/** The bytes with some of them changed, added or removed, and perhaps cut short. */
export function damaged(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const byte = fc.oneof(fc.constantFrom(...TROUBLESOME_BYTES), fc.nat(255));
  const edit = fc.tuple(fc.nat(bytes.length), fc.nat(3), fc.array(byte, { maxLength: 3 }));
  return fc
    .tuple(fc.array(edit, { maxLength: 6 }), fc.option(fc.nat(bytes.length), { freq: 2 }))
    .map(([edits, end]) => {
      const copy = [...bytes];
      for (const [at, removed, added] of edits) copy.splice(at, removed, ...added);
      return Uint8Array.from(copy.slice(0, end ?? undefined));
    });
}

/** Random bytes, some of them after the marks by which readers recognize a kind of file. */
export const randomBytes = fc
  .tuple(
    fc.constantFrom("", "efbbbf", "fffe", "feff", "fffe0000", "504b0304"),
    fc.uint8Array({ maxLength: 2000, size: "max" }),
  )
  .map(([mark, bytes]) => Buffer.concat([Buffer.from(mark, "hex"), bytes]));
