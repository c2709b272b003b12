import { promisify } from "node:util";
import { constants, deflateRaw, deflateRawSync, inflateRawSync } from "node:zlib";
import { type Bytes, decrypt, encrypt } from "./encryption";

/** Records are mostly blanks, so the fastest level does well. */
const level = constants.Z_BEST_SPEED;
const USUAL_SAVING = 6;

/** Compresses, then encrypts. */
export function compressAndEncrypt(content: string | Uint8Array): Bytes {
  return encrypt(deflateRawSync(content, { level }));
}

/** The same, compressing on another thread. */
export async function compressAndEncryptInBackground(content: string | Uint8Array): Promise<Bytes> {
  const chunkSize = Math.max(constants.Z_DEFAULT_CHUNK, Math.ceil(content.length / USUAL_SAVING));
  return encrypt(await promisify(deflateRaw)(content, { level, chunkSize }));
}

export function decryptAndExpand(encrypted: Uint8Array): Buffer {
  return inflateRawSync(decrypt(encrypted));
}
