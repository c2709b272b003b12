import type { LineEnds } from "./lines";

/** How long the records of a fixed-width file are. */
export interface Framing {
  maxLength: number;
  /** Gets the text from a record's start: at least `maxLength` characters, if there are so many. */
  lengthOf(start: string): number;
}

/** The most bytes that a packed-decimal field takes. Some of them can look like line ends. */
const PACKED_WIDTH = 16;

/** What may follow the last record of a file without line ends. */
export const LONGEST_TRAILER = 8;

const LINE_END = /[\r\n\x85]/g;
const PACKED_BYTE = /[\0-\x08\x0e-\x19\x1b-\x1f\x7f-\x84\x86-\x9f]/;

export function withoutTrailer(text: string): string {
  const end = text.slice(-LONGEST_TRAILER).replace(/[\r\n\x85\x1a]+$/, "");
  return text.slice(0, -LONGEST_TRAILER) + end;
}

export function lengthAt(text: string, start: number, framing: Framing): number {
  const length = framing.lengthOf(text.slice(start, start + framing.maxLength));
  if (!(length >= 1)) throw new RangeError("A record is at least one character long.");
  return length;
}

function isAmongPacked(text: string, at: number): boolean {
  return PACKED_BYTE.test(text.slice(Math.max(0, at - PACKED_WIDTH / 2), at + PACKED_WIDTH / 2));
}

/**
 * Whether a file's records are set apart by line ends, judged from its start. Cut by length, a
 * file that has them shows them at the records' edges or at drifting positions. One that has none
 * shows what looks like them only in one packed field.
 */
export function hasLineEnds(head: string, isWholeFile: boolean, framing: Framing): boolean {
  const text = withoutTrailer(head);
  const strays: { at: number; position: number; atEdge: boolean }[] = [];
  let records = 0;
  let end = 0;
  for (; end < text.length; records++) {
    const length = lengthAt(text, end, framing);
    for (const { index } of text.slice(end, end + length).matchAll(LINE_END)) {
      strays.push({
        at: end + index,
        position: index,
        atEdge: index === 0 || index === length - 1,
      });
    }
    end += length;
  }
  const stopsInsideRecord = isWholeFile && end > text.length;

  if (strays.length === 0) {
    const isOneLine = records <= 2 && head.slice(text.length).search(LINE_END) >= 0;
    return stopsInsideRecord && isOneLine;
  }
  if (strays.some(({ atEdge }) => atEdge)) return true;
  const positions = strays.map(({ position }) => position).sort((a, b) => a - b);
  if (positions.at(-1)! - positions[0]! >= PACKED_WIDTH) return true;
  if (records > 1 && !stopsInsideRecord) return false;
  if (records === 1 && stopsInsideRecord) return true;
  return !strays.every(({ at }) => isAmongPacked(text, at));
}

/**
 * In a file with line ends, finds those that are really bytes of a packed field: inside a line that
 * is otherwise whole, or among packed bytes and of a kind that the file does not use.
 */
export function packedAwareLineEnds(framing: Framing): LineEnds {
  let fileKind: string | undefined;
  return {
    lookahead: framing.maxLength + PACKED_WIDTH,
    isData(text, lineStart, at) {
      const kind = text.startsWith("\r\n", at) ? "\n" : text[at];
      const end = lineStart + lengthAt(text, lineStart, framing);
      if (at > lineStart && at < end) {
        const isWhole = text.charAt(end).search(LINE_END) === 0 && text[end - 1] !== "\r";
        // Two trimmed lines can add up to a whole one, but they do not end in a blank.
        if (isWhole && text[end - 1] === " ") return true;
        if ((isWhole || kind !== (fileKind ?? kind)) && isAmongPacked(text, at)) return true;
      }
      fileKind ??= kind;
      return false;
    },
  };
}
