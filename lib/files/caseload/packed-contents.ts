import { compressAndEncryptInBackground, decryptAndExpand } from "@/lib/access/compression";
import type { BadRow } from "@/lib/partners/contracts/source";

// A row may turn out bad only when all are in, and must then be set aside as it came. So each
// batch's text is kept, compressed and encrypted: a line of JSON for the index, then the contents.

type Index = [line: number, length: number][];

export function packContents(rows: readonly BadRow[]): Promise<Uint8Array> {
  const index: Index = rows.map(({ line, content }) => [line, content.length]);
  const text = [`${JSON.stringify(index)}\n`, ...rows.map((row) => row.content)].join("");
  return compressAndEncryptInBackground(text);
}

/** Each row's content, by its line. */
export function unpackContents(encrypted: Uint8Array): Map<number, string> {
  const text = decryptAndExpand(encrypted).toString();
  let end = text.indexOf("\n") + 1;
  const index = JSON.parse(text.slice(0, end)) as Index;
  return new Map(index.map(([line, length]) => [line, text.slice(end, (end += length))]));
}
