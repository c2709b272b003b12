import { type Bytes, fingerprint } from "@/lib/access/encryption";

const DIGEST_LENGTH = 8;

/** Encrypting gives new bytes each time, so this is how SQL tells that an encrypted number is unchanged. */
export function numberDigest(number: string | null): Bytes | null {
  return number === null ? null : fingerprint(number).subarray(0, DIGEST_LENGTH);
}
