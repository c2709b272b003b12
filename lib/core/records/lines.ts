import { Refusal } from "@/lib/core/values/refusal";
import { LIMITS } from "./limits";

export interface Line {
  /** Counted from 1, blank lines included. */
  line: number;
  text: string;
}

export interface SplitLine extends Line {
  /** The file stops here without a line end. */
  unfinished?: boolean;
}

/** Tells line ends from data that only looks like one. */
export interface LineEnds {
  /** How much text after a line end `isData` may need to see. */
  lookahead: number;
  isData(text: string, lineStart: number, at: number): boolean;
}

const EVERY_LINE_END: LineEnds = { lookahead: 1, isData: () => false };

/** Files that were joined together have their end-of-file and byte-order marks inside. */
function withoutMarks(text: string): string {
  return text.slice(0, text.endsWith("\x1a") ? -1 : undefined).replace(/^[\x1a\ufeff]+/, "");
}

export function isBlank(text: string): boolean {
  return !/[^\s\0\x1a\x85]/.test(text);
}

export function emptyFile(): Refusal {
  return new Refusal("The file is empty.");
}

export function lineTooLong(line: number): Refusal {
  const limit = LIMITS.lineLength.toLocaleString("en-US");
  return new Refusal(`Line ${line} is longer than the limit of ${limit} characters.`);
}

/** The lines that are not blank, ended by LF, CRLF, CR or EBCDIC's NL. No batch is empty. */
export async function* splitLines(
  chunks: AsyncIterable<string>,
  ends: LineEnds = EVERY_LINE_END,
): AsyncGenerator<SplitLine[]> {
  let pending = "";
  let line = 1;

  function take(upTo: number): SplitLine[] {
    const lines: SplitLine[] = [];
    let start = 0;
    for (const { 0: lineEnd, index } of pending.matchAll(/\r\n?|[\n\x85]/g)) {
      if (index >= upTo) break;
      if (ends.isData(pending, start, index)) continue;
      if (index - start > LIMITS.lineLength) throw lineTooLong(line);
      const text = pending.slice(start, index);
      if (!isBlank(text)) lines.push({ line, text: withoutMarks(text) });
      line++;
      start = index + lineEnd.length;
    }
    if (upTo - start > LIMITS.lineLength) throw lineTooLong(line);
    pending = pending.slice(start);
    return lines;
  }

  for await (const chunk of chunks) {
    pending += chunk;
    const lines = take(pending.length - ends.lookahead);
    if (lines.length > 0) yield lines;
  }
  const lines = take(pending.length);
  if (!isBlank(pending)) lines.push({ line, text: withoutMarks(pending), unfinished: true });
  if (lines.length > 0) yield lines;
}
