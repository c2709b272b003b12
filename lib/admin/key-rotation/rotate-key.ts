import type { PoolClient } from "pg";
import type { Actor } from "@/lib/access/actor";
import { auditInBulkTransaction } from "@/lib/access/audit";
import { checkKey } from "@/lib/access/installation";
import { masterKey, wrapLastingKeys } from "@/lib/access/keys";
import { Refusal } from "@/lib/core/values/refusal";
import { keyIsInEnvironment, stageKey } from "@/lib/platform/keys/key-file";
import {
  type MasterKey,
  deriveKey,
  keyCheckOf,
  nameOfKey,
  newMasterKey,
  parseMasterKey,
} from "@/lib/platform/keys/master-key";
import { inTransactionAlone } from "@/lib/platform/presence";
import { reencryptEverything } from "./reencrypt";

interface Rotation {
  oldKey: MasterKey;
  newKey: MasterKey;
  rows: number;
}

/** A key kept in the environment must be in the operator's hands before anything depends on it. */
function chooseNewKey(): MasterKey {
  const given = process.env.MATCHDESK_NEW_KEY;
  if (given) return parseMasterKey(given, "MATCHDESK_NEW_KEY");
  if (!keyIsInEnvironment()) return newMasterKey();
  throw new Refusal(
    "The key comes from MATCHDESK_KEY, so Matchdesk cannot store a new one. Make one with `matchdesk key new`, keep it safe, and set MATCHDESK_NEW_KEY to it.",
  );
}

/** One transaction, so the database is always wholly under one key. */
export async function rotateKey(actor: Actor): Promise<Rotation> {
  const oldKey = masterKey();
  const newKey = chooseNewKey();
  if (newKey === oldKey) throw new Refusal("MATCHDESK_NEW_KEY is the key that is in use already.");

  const rows = await inTransactionAlone(async (client) => {
    const count = await reencryptEverything(client, deriveKey(newKey, "encryption"));
    await client.query("UPDATE installation SET key_check = $1, wrapped_keys = $2", [
      keyCheckOf(newKey),
      wrapLastingKeys(newKey),
    ]);
    const detail = { from: nameOfKey(oldKey), to: nameOfKey(newKey), rows: count };
    await auditInBulkTransaction(client as PoolClient, actor, "key.rotated", detail);
    if (!keyIsInEnvironment()) stageKey(newKey);
    return count;
  });
  if (keyIsInEnvironment()) process.env.MATCHDESK_KEY = newKey;
  await checkKey();
  return { oldKey, newKey, rows };
}
