import { createHash, randomBytes } from "node:crypto";

/** The prefix lets a scanner find one that has leaked. */
export function newSecret(): string {
  return `mdk_${randomBytes(32).toString("base64url")}`;
}

export function hashSecret(secret: string): Buffer<ArrayBuffer> {
  return createHash("sha256").update(secret).digest();
}
