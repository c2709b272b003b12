import { type KeyObject, createCipheriv, createDecipheriv, randomBytes } from "node:crypto";

/** Bytes as Prisma and pg both take them. */
export type Bytes = Buffer<ArrayBuffer>;

// An encrypted value is: format (1 byte), nonce, AES-256-GCM ciphertext, tag.
const FORMAT = Buffer.of(1);
const NONCE_LENGTH = 12;
const TAG_LENGTH = 16;

let nonces = Buffer.alloc(0);

/** Drawn in bulk, because asking the system for each one slows an import. */
function nextNonce(): Buffer {
  if (nonces.length === 0) nonces = randomBytes(NONCE_LENGTH * 1024);
  const nonce = nonces.subarray(0, NONCE_LENGTH);
  nonces = nonces.subarray(NONCE_LENGTH);
  return nonce;
}

export function encryptWith(key: KeyObject, plain: string | Uint8Array): Bytes {
  const nonce = nextNonce();
  const cipher = createCipheriv("aes-256-gcm", key, nonce);
  return Buffer.concat([FORMAT, nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
}

export function decryptWith(key: KeyObject, encrypted: Uint8Array): Buffer {
  const textStart = FORMAT.length + NONCE_LENGTH;
  const nonce = encrypted.subarray(FORMAT.length, textStart);
  const decipher = createDecipheriv("aes-256-gcm", key, nonce);
  decipher.setAuthTag(encrypted.subarray(-TAG_LENGTH));
  const plain = decipher.update(encrypted.subarray(textStart, -TAG_LENGTH));
  decipher.final();
  return plain;
}
