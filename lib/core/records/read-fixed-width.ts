import { Refusal } from "@/lib/core/values/refusal";
import { blocksOf, withHead } from "./blocks";
import { decodeText } from "./decode-text";
import {
  type Framing,
  LONGEST_TRAILER,
  hasLineEnds,
  lengthAt,
  packedAwareLineEnds,
  withoutTrailer,
} from "./framing";
import { type Line, emptyFile, isBlank, splitLines } from "./lines";

/** Enough records for drifting line ends to show. */
const RECORDS_TO_JUDGE_BY = 64;

/** The records of a file without line ends. A record's number serves as its line. */
async function* cutByLength(
  chunks: AsyncIterable<string>,
  framing: Framing,
): AsyncGenerator<Line[]> {
  let pending = "";
  let line = 1;

  function take(keep: number): Line[] {
    const records: Line[] = [];
    let start = 0;
    for (; pending.length - start > keep; line++) {
      const length = lengthAt(pending, start, framing);
      const text = pending.slice(start, start + length);
      start += length;
      if (isBlank(text)) continue;
      if (text.length < length) {
        throw new Refusal(
          `The file has no line ends and stops inside record ${line}, after ${text.length} of its ` +
            `${length} characters. It was cut short, or it belongs to another source.`,
        );
      }
      records.push({ line, text });
    }
    pending = pending.slice(start);
    return records;
  }

  for await (const chunk of chunks) {
    pending += chunk;
    yield take(framing.maxLength + LONGEST_TRAILER);
  }
  pending = withoutTrailer(pending);
  yield take(0);
}

function trimmed({ line, text }: Line): Line {
  return { line, text: text.replaceAll("\0", " ").trimEnd() };
}

/**
 * The records of a fixed-width file, in batches, without their trailing blanks. A refusal can come
 * after some batches, so keep nothing until the last one.
 */
export async function* readFixedWidth(
  bytes: AsyncIterable<Uint8Array>,
  framing: Framing,
): AsyncGenerator<Line[]> {
  const isEnough = (head: readonly string[]): boolean =>
    head.join("").length > RECORDS_TO_JUDGE_BY * framing.maxLength && head.length > 2;
  const batches = withHead(decodeText(blocksOf(bytes), "latin1"), isEnough, (head, all) =>
    hasLineEnds(head.join(""), !isEnough(head), framing)
      ? splitLines(all, packedAwareLineEnds(framing))
      : cutByLength(all, framing),
  );
  let isEmpty = true;
  for await (const batch of batches) {
    if (batch.length === 0) continue;
    isEmpty = false;
    yield batch.map(trimmed);
  }
  if (isEmpty) throw emptyFile();
}
