import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { Refusal } from "@/lib/core/values/refusal";
import { decodeEbcdic } from "./ebcdic";
import { Invalid } from "./value-type";

/** How to read bytes that are neither Unicode nor EBCDIC. */
export type CodePage = "latin1" | "windows-1252";

interface Decoder {
  write(block: Buffer): string;
  end(): string | undefined;
}

const SIGNATURES: readonly [start: string, what: string][] = [
  ["PK\x03\x04", "a workbook or a ZIP archive"],
  ["\xd0\xcf\x11\xe0", "an old (.xls) or password-protected Office file"],
  ["\x1f\x8b", "a gzip archive"],
  ["%PDF-", "a PDF document"],
];

/** Half of random bytes are of these kinds, and only a little of any text. */
const UNLIKE_TEXT = /[\x01-\x08\x0e-\x19\x1b-\x1f\x7f-\x84\x86-\xff\ufffd]/g;
const MOST_UNLIKE_TEXT = 0.3;

/** A capital before ’, ”, ® or a no-break space, as in JOSÉ’S, is by chance valid UTF-8 too. */
const ONLY_LOOKS_LIKE_UTF_8 = /(?<![\x80-\xff])[ÉÍÑÓÚ][\x92\x94\xa0\xae](?![\x80-\xff])/;

/** No Western word has so many accents in a row: this is a Cyrillic or an Asian code page. */
const OTHER_CODE_PAGE = /[\x80-\x9f\xa1-\xff]{4}/;

export const UNREADABLE = new Invalid("has characters that cannot be read. Save the file as UTF-8");

/** For text in fixed positions, whose bytes are left as they came, since some may be packed digits. */
export function isUnreadable(text: string): boolean {
  return text.includes("\ufffd") || OTHER_CODE_PAGE.test(text);
}

function count(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, "").length;
}

/** Where the last character starts, if it may go on in the next block. */
function endOfWholeCharacters(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    if (bytes[at]! >= 0xc0) return at;
  }
  return bytes.length;
}

function asUtf8(bytes: Buffer): string | null {
  if (isAscii(bytes)) return bytes.toString("latin1");
  const isSound = isUtf8(bytes) && !ONLY_LOOKS_LIKE_UTF_8.test(bytes.toString("latin1"));
  return isSound ? bytes.toString() : null;
}

function inCodePage(run: string, codePage: CodePage): string {
  if (codePage === "latin1") return run;
  if (OTHER_CODE_PAGE.test(run)) return "\ufffd".repeat(run.length);
  return iconv.decode(Buffer.from(run, "latin1"), codePage);
}

/** Each run of non-ASCII bytes is UTF-8 if it can be, so a late or stray byte spoils nothing. */
function utf8OrCodePage(codePage: CodePage): Decoder {
  let held: Buffer = Buffer.alloc(0);
  const decodeRun = (run: string): string =>
    asUtf8(Buffer.from(run, "latin1")) ?? inCodePage(run, codePage);
  const decode = (bytes: Buffer): string =>
    asUtf8(bytes) ?? bytes.toString("latin1").replace(/[\x80-\xff]+/g, decodeRun);
  return {
    write(block) {
      const bytes = Buffer.concat([held, block]);
      const end = endOfWholeCharacters(bytes);
      held = bytes.subarray(end);
      return decode(bytes.subarray(0, end));
    },
    end: () => decode(held),
  };
}

/** A transfer may add an ASCII line feed or end-of-file mark to EBCDIC without translating it. */
const EBCDIC: Decoder = {
  write: (block) => decodeEbcdic(block).replaceAll("\x8e", "\n").replaceAll("\x92", "\x1a"),
  end: () => "",
};

function decoderFor(first: Buffer, codePage: CodePage): Decoder {
  const start = first.toString("latin1");
  const signature = SIGNATURES.find(([mark]) => start.startsWith(mark));
  if (signature) throw new Refusal(`The file is binary, not text: it is ${signature[1]}.`);
  if (/^\xff\xfe\0\0/.test(start)) return iconv.getDecoder("utf-32le");
  if (/^\0\0\xfe\xff/.test(start)) return iconv.getDecoder("utf-32be");
  if (/^(?:\xff\xfe|(?:[^\0]\0){8})/.test(start)) return iconv.getDecoder("utf-16le");
  if (/^(?:\xfe\xff|(?:\0[^\0]){8})/.test(start)) return iconv.getDecoder("utf-16be");
  const plain = /[A-Za-z0-9 ]/g;
  const isEbcdic = !isUtf8(first) && count(decodeEbcdic(first), plain) > count(start, plain);
  return isEbcdic ? EBCDIC : utf8OrCodePage(codePage);
}

function refuseBinary(text: string): void {
  if (count(text, UNLIKE_TEXT) > MOST_UNLIKE_TEXT * count(text, /[^\0]/g)) {
    throw new Refusal("The file is binary, not text.");
  }
}

/** The text of a file in whichever encoding it came. What cannot be read becomes U+FFFD. */
export async function* decodeText(
  blocks: AsyncIterable<Buffer>,
  codePage: CodePage,
): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  for await (const block of blocks) {
    if (decoder) {
      yield decoder.write(block);
      continue;
    }
    decoder = decoderFor(block, codePage);
    const start = decoder.write(block).replace(/^\ufeff/, "");
    refuseBinary(start);
    yield start;
  }
  const rest = decoder?.end();
  if (rest) yield rest;
}
