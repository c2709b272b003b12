import type pg from "pg";
import { Refusal } from "@/lib/core/values/refusal";
import { keyFile, keyIsInEnvironment, readMasterKey } from "@/lib/platform/keys/key-file";
import { type MasterKey, keyCheckOf, nameOfKey } from "@/lib/platform/keys/master-key";

/** The key that the operator gave, else the installation's own. */
export function findBackupKey(name: string, given: MasterKey | null): MasterKey {
  const key = given ?? readMasterKey();
  if (!key || nameOfKey(key) !== name) {
    const found = key ? `The key given is another one, ${nameOfKey(key)}.` : "The key is missing.";
    throw new Refusal(
      `This backup needs key ${name}. ${found} Copy matchdesk.key from the data folder of the installation that made it (after a rotation, matchdesk.key.${name}.old) and name it with --key, or set MATCHDESK_KEY. Without that key nobody can read the backup.`,
    );
  }
  if (keyIsInEnvironment() && readMasterKey() !== key) {
    throw new Refusal(`MATCHDESK_KEY is not the backup's key. Set it to key ${name}, or unset it.`);
  }
  return key;
}

/** The backup's key may replace the empty installation's own, but never one that other data needs. */
export async function refuseStrangeKey(client: pg.ClientBase, key: MasterKey): Promise<void> {
  const present = readMasterKey();
  if (present === null || present === key) return;
  const own = await client.query("SELECT FROM installation WHERE key_check = $1", [
    keyCheckOf(present),
  ]);
  if (own.rowCount) return;
  throw new Refusal(
    `${keyFile()} is the key of another database. Set MATCHDESK_DATA to a new folder.`,
  );
}
