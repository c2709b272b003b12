import { StringDecoder } from "node:string_decoder";
import { crc32 } from "node:zlib";
import { SaxesParser } from "saxes";
import { type Entry, type ZipFile, fromBufferPromise } from "yauzl";
import { Refusal } from "@/lib/core/values/refusal";
import { LIMITS, formatSize } from "./limits";

const MOST_PARTS = 10_000;
const DEEPEST_NESTING = 100;

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Readonly<Record<string, string | undefined>>): void;
  text?(text: string): void;
  close?(name: string): void;
}

export function damagedWorkbook(): Refusal {
  return new Refusal("The workbook is damaged or cut short. Save it again, as XLSX or CSV.");
}

/** The ZIP and XML libraries tell of damage with plain errors, which may quote the file. */
function asRefusal(error: unknown): Refusal {
  return error instanceof Refusal ? error : damagedWorkbook();
}

function refuseOver(limit: number, bytes: number, what: string): void {
  if (bytes > limit) {
    throw new Refusal(`${what} more than the limit of ${formatSize(limit)}. Send it as CSV.`);
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/**
 * The XML parts of an XLSX file. ExcelJS's streaming reader is not used: it copies sheets to
 * temporary files unencrypted, and garbles accented letters that straddle two chunks.
 */
export class XlsxPackage {
  private sharedBytes = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: ReadonlyMap<string, Entry>,
  ) {}

  static async open(blocks: AsyncIterable<Buffer>): Promise<XlsxPackage> {
    const held: Buffer[] = [];
    let size = 0;
    for await (const block of blocks) {
      refuseOver(LIMITS.xlsxBytes, (size += block.length), "The workbook takes");
      held.push(block);
    }
    try {
      // The stated sizes can be trusted: a part that unpacks to more fails as it is read.
      const zip = await fromBufferPromise(Buffer.concat(held), { validateEntrySizes: true });
      if (zip.entryCount > MOST_PARTS) throw damagedWorkbook();
      const parts = new Map<string, Entry>();
      let unpacked = 0;
      for await (const entry of zip.eachEntry()) {
        unpacked += entry.uncompressedSize;
        refuseOver(LIMITS.xlsxUnpackedBytes, unpacked, "The workbook unpacks to");
        parts.set(entry.fileName.toLowerCase(), entry);
      }
      return new XlsxPackage(zip, parts);
    } catch (error) {
      throw asRefusal(error);
    }
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  /** Visits a part whose content is to be held in memory. */
  async visitWhole(path: string, visitor: XmlVisitor): Promise<void> {
    this.sharedBytes += this.parts.get(path.toLowerCase())?.uncompressedSize ?? 0;
    refuseOver(LIMITS.xlsxSharedBytes, this.sharedBytes, "The workbook's text unpacks to");
    const visit = this.visit(path, visitor, () => null);
    while (!(await visit.next()).done);
  }

  /** Visits a part, and after each piece of it yields what `take` has found. */
  async *visit<T>(path: string, visitor: XmlVisitor, take: () => T): AsyncGenerator<T> {
    const entry = this.parts.get(path.toLowerCase());
    if (!entry) throw damagedWorkbook();
    const parser = new SaxesParser();
    let depth = 0;
    let sinceTag = 0;
    parser.on("opentag", ({ name, attributes }) => {
      if (++depth > DEEPEST_NESTING) throw damagedWorkbook();
      sinceTag = 0;
      visitor.open?.(localName(name), attributes as Record<string, string>);
    });
    parser.on("text", (text) => visitor.text?.(text));
    parser.on("cdata", (text) => visitor.text?.(text));
    parser.on("closetag", ({ name }) => {
      depth--;
      visitor.close?.(localName(name));
    });
    try {
      const decoder = new StringDecoder();
      let checksum = 0;
      for await (const chunk of await this.zip.openReadStreamPromise(entry)) {
        if (sinceTag > 4 * LIMITS.lineLength) throw damagedWorkbook();
        sinceTag += chunk.length;
        checksum = crc32(chunk, checksum);
        parser.write(decoder.write(chunk));
        yield take();
      }
      parser.close();
      if (checksum !== entry.crc32) throw damagedWorkbook();
    } catch (error) {
      throw asRefusal(error);
    }
  }
}
