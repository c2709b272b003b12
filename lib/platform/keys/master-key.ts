import { type KeyObject, createSecretKey, hkdfSync, randomBytes } from "node:crypto";
import { Refusal } from "@/lib/core/values/refusal";

/** 64 hexadecimal digits, in lower case. */
export type MasterKey = string;

export function newMasterKey(): MasterKey {
  return randomBytes(32).toString("hex");
}

export function parseMasterKey(text: string | null, place: string): MasterKey {
  const key = text?.trim().toLowerCase() ?? "";
  if (/^[0-9a-f]{64}$/.test(key)) return key;
  throw new Refusal(`The key in ${place} must be 64 hexadecimal digits.`);
}

export function deriveKey(master: MasterKey, purpose: string): KeyObject {
  const bytes = hkdfSync("sha256", Buffer.from(master, "hex"), "matchdesk", purpose, 32);
  return createSecretKey(Buffer.from(bytes));
}

/** Recognizes a key, and reveals nothing of it. */
export function keyCheckOf(master: MasterKey): Buffer<ArrayBuffer> {
  return Buffer.from(deriveKey(master, "key check").export());
}

export const KEY_NAME_LENGTH = 8;

/** What messages call a key. */
export function keyName(keyCheck: Uint8Array): string {
  return Buffer.from(keyCheck).toString("hex").slice(0, KEY_NAME_LENGTH);
}

export function nameOfKey(master: MasterKey): string {
  return keyName(keyCheckOf(master));
}
