import { type KeyObject, createSecretKey } from "node:crypto";
import { type Bytes, decryptWith, encryptWith } from "@/lib/platform/keys/cipher";
import { keyPlace, readMasterKey } from "@/lib/platform/keys/key-file";
import { type MasterKey, deriveKey, parseMasterKey } from "@/lib/platform/keys/master-key";

/** These outlast a rotation, because what they hashed may be gone and cannot be hashed again. */
const LASTING = ["ssnHash", "fingerprint", "audit"] as const;
const PURPOSES = ["encryption", "session", ...LASTING] as const;

type Keys = Record<(typeof PURPOSES)[number], KeyObject>;

let loaded: Keys | undefined;

export function masterKey(): MasterKey {
  return parseMasterKey(readMasterKey(), keyPlace());
}

export function wrapLastingKeys(master: MasterKey): Bytes {
  const lasting = LASTING.map((purpose) => [purpose, keys()[purpose].export().toString("hex")]);
  return encryptWith(deriveKey(master, "wrapping"), JSON.stringify(Object.fromEntries(lasting)));
}

function unwrapLastingKeys(master: MasterKey): Partial<Record<keyof Keys, string>> {
  const wrapped = process.env.MATCHDESK_WRAPPED_KEYS;
  if (!wrapped) return {};
  return JSON.parse(
    decryptWith(deriveKey(master, "wrapping"), Buffer.from(wrapped, "hex")).toString(),
  );
}

/** The environment carries them, still encrypted, to the web process. */
export function loadKeys(wrapped: Uint8Array | null): void {
  process.env.MATCHDESK_WRAPPED_KEYS = Buffer.from(wrapped ?? []).toString("hex");
  loaded = deriveKeys();
}

function deriveKeys(): Keys {
  const master = masterKey();
  const lasting = unwrapLastingKeys(master);
  const derived = PURPOSES.map((purpose) => {
    const kept = lasting[purpose];
    return [purpose, kept ? createSecretKey(kept, "hex") : deriveKey(master, purpose)];
  });
  return Object.fromEntries(derived) as Keys;
}

/** One key for each purpose. None can be had without the master key, which is never in the database. */
export function keys(): Keys {
  return (loaded ??= deriveKeys());
}
