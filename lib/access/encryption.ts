import { type Hmac, createHmac } from "node:crypto";
import { type Bytes, decrypt, encrypt } from "@/lib/platform/keys/cipher";
import { keys } from "./keys";

export type { Bytes };

export const HASH_LENGTH = 16;

export function seal(plain: string | Uint8Array): Bytes {
  return encrypt(keys().encryption, plain);
}

export function unseal(sealed: Uint8Array): Buffer {
  return decrypt(keys().encryption, sealed);
}

export function sealText(text: string | null): Bytes | null {
  return text === null ? null : seal(text);
}

export function unsealText(sealed: Uint8Array | null): string | null {
  return sealed === null ? null : unseal(sealed).toString();
}

export function sealJson(value: unknown): Bytes {
  return seal(JSON.stringify(value));
}

export function unsealJson<T>(sealed: Uint8Array): T {
  return JSON.parse(unseal(sealed).toString()) as T;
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
