import { cache } from "react";
import { Refusal } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { environment } from "@/lib/platform/environment";
import {
  adoptStagedKey,
  createKey,
  keyFile,
  keyPlace,
  readMasterKey,
} from "@/lib/platform/keys/key-file";
import { keyCheckOf, keyName, nameOfKey } from "@/lib/platform/keys/master-key";
import { loadKeys, masterKey } from "./keys";

async function install(): Promise<{ keyCheck: Uint8Array; wrappedKeys: Uint8Array | null }> {
  if (readMasterKey() === null) createKey();
  const data = { keyCheck: keyCheckOf(masterKey()) };
  await db().installation.createMany({ data, skipDuplicates: true });
  return db().installation.findFirstOrThrow();
}

/** Makes the key of a new installation, and refuses to go on with a missing or wrong one. */
export async function checkKey(): Promise<void> {
  const { keyCheck, wrappedKeys } = (await db().installation.findFirst()) ?? (await install());
  adoptStagedKey(keyCheck);
  const key = readMasterKey();
  const remedy = `Put key ${keyName(keyCheck)} in ${keyFile()}, or in MATCHDESK_KEY.`;
  if (!key) throw new Refusal(`The key that encrypts this database is missing. ${remedy}`);
  if (!keyCheckOf(key).equals(keyCheck)) {
    throw new Refusal(
      `This database was encrypted with another key: ${keyPlace()} holds key ${nameOfKey(key)}. ${remedy}`,
    );
  }
  loadKeys(wrappedKeys);
}

export const isDemo = cache(async (): Promise<boolean> => {
  return (await db().installation.count({ where: { demo: true } })) > 0;
});

/** In training, SSNs from never-issued ranges count as valid. */
export async function isTraining(): Promise<boolean> {
  return environment().fixedToday !== null || isDemo();
}
