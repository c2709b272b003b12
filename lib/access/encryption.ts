import { type Hmac, createHmac } from "node:crypto";
import { type Bytes, decryptWith, encryptWith } from "@/lib/platform/keys/cipher";
import { keys } from "./keys";

export type { Bytes };

export const HASH_LENGTH = 16;

export function encrypt(plain: string | Uint8Array): Bytes {
  return encryptWith(keys().encryption, plain);
}

export function decrypt(encrypted: Uint8Array): Buffer {
  return decryptWith(keys().encryption, encrypted);
}

export function encryptText(text: string | null): Bytes | null {
  return text === null ? null : encrypt(text);
}

export function decryptText(encrypted: Uint8Array | null): string | null {
  return encrypted === null ? null : decrypt(encrypted).toString();
}

export function encryptJson(value: unknown): Bytes {
  return encrypt(JSON.stringify(value));
}

export function decryptJson<T>(encrypted: Uint8Array): T {
  return JSON.parse(decrypt(encrypted).toString()) as T;
}

/** Finds an SSN without storing it. Unkeyed, all billion of them could be tried in minutes. */
export function hashSsn(ssn: string): Bytes {
  return createHmac("sha256", keys().ssnHash).update(ssn).digest().subarray(0, HASH_LENGTH);
}

export function startFingerprint(): Hmac {
  return createHmac("sha256", keys().fingerprint);
}

/** Recognizes content again without revealing it. */
export function fingerprint(content: string): Bytes {
  return startFingerprint().update(content).digest();
}
