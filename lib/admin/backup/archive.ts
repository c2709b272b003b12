import { type KeyObject, createHash, randomBytes } from "node:crypto";
import type { FileHandle } from "node:fs/promises";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { Refusal } from "@/lib/core/values/refusal";
import { decryptWith, encryptWith } from "@/lib/platform/keys/cipher";
import {
  KEY_NAME_LENGTH,
  type MasterKey,
  deriveKey,
  nameOfKey,
} from "@/lib/platform/keys/master-key";

// A backup is a header (signature, the key's name, a salt, a checksum) and then frames. A frame is a
// length and an encrypted value, which holds the frame's number and its compressed content. An empty
// frame ends a section. So no part can be changed, moved or left off unnoticed.

export const SIGNATURE = "Matchdesk backup 1\n";
const SALT_LENGTH = 32;
const CHECKSUM_LENGTH = 8;
const HEADER_LENGTH = SIGNATURE.length + KEY_NAME_LENGTH + SALT_LENGTH + CHECKSUM_LENGTH;
const FRAME_CONTENT = 1024 ** 2;
const LARGEST_FRAME = 2 * FRAME_CONTENT;

const FAST = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 }, chunkSize: FRAME_CONTENT };
const compress = promisify(zlib.brotliCompress);
const decompress = promisify(zlib.brotliDecompress);

type Section = AsyncIterable<Buffer> | Iterable<Buffer>;

function withChecksum(text: string): string {
  return text + createHash("sha256").update(text).digest("hex").slice(0, CHECKSUM_LENGTH);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

async function* inFrames(section: Section): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of section) {
    pieces.push(piece);
    size += piece.length;
    if (size < FRAME_CONTENT) continue;
    let rest = Buffer.concat(pieces);
    for (; rest.length >= FRAME_CONTENT; rest = rest.subarray(FRAME_CONTENT)) {
      yield rest.subarray(0, FRAME_CONTENT);
    }
    pieces = [rest];
    size = rest.length;
  }
  if (size > 0) yield Buffer.concat(pieces);
  yield Buffer.alloc(0);
}

export async function* writeArchive(
  master: MasterKey,
  sections: Iterable<Section>,
): AsyncGenerator<Buffer> {
  const salt = randomBytes(SALT_LENGTH / 2).toString("hex");
  const header = withChecksum(SIGNATURE + nameOfKey(master) + salt);
  const key = deriveKey(master, header);
  yield Buffer.from(header);
  let number = 0;
  for (const section of sections) {
    for await (const content of inFrames(section)) {
      const encrypted = encryptWith(
        key,
        Buffer.concat([uint32(number++), await compress(content, FAST)]),
      );
      yield Buffer.concat([uint32(encrypted.length), encrypted]);
    }
  }
}

function damaged(): Refusal {
  return new Refusal("The backup is damaged: it is not as it was written. Use another copy.");
}

export class ArchiveReader {
  private position = 0;
  private number = 0;
  private key?: KeyObject;

  constructor(private readonly file: FileHandle) {}

  private async readUpTo(length: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.file.read(
      Buffer.alloc(length),
      0,
      length,
      this.position,
    );
    this.position += bytesRead;
    return buffer.subarray(0, bytesRead);
  }

  private async read(length: number): Promise<Buffer> {
    const bytes = await this.readUpTo(length);
    if (bytes.length === length) return bytes;
    throw new Refusal("The backup is cut short. Copy it again, or use another.");
  }

  /** `findKey` is given the name of the key that made the backup. */
  async unlock(findKey: (name: string) => MasterKey): Promise<MasterKey> {
    if ((await this.readUpTo(SIGNATURE.length)).toString() !== SIGNATURE) {
      throw new Refusal("The file is not a Matchdesk backup.");
    }
    const rest = (await this.read(HEADER_LENGTH - SIGNATURE.length)).toString();
    const header = SIGNATURE + rest;
    if (withChecksum(header.slice(0, -CHECKSUM_LENGTH)) !== header) throw damaged();
    const master = findKey(rest.slice(0, KEY_NAME_LENGTH));
    this.key = deriveKey(master, header);
    return master;
  }

  private async frame(): Promise<Buffer> {
    const length = (await this.read(4)).readUInt32BE();
    if (length > LARGEST_FRAME) throw damaged();
    const encrypted = await this.read(length);
    let plain: Buffer;
    try {
      plain = decryptWith(this.key!, encrypted);
    } catch {
      throw damaged();
    }
    if (plain.readUInt32BE() !== this.number++) throw damaged();
    return decompress(plain.subarray(4), { chunkSize: FRAME_CONTENT });
  }

  /** The next section. Nothing is given out before it has been authenticated. */
  async *section(): AsyncGenerator<Buffer> {
    for (let content; (content = await this.frame()).length > 0;) yield content;
  }

  async expectEnd(): Promise<void> {
    if ((await this.readUpTo(1)).length > 0) throw damaged();
  }
}
