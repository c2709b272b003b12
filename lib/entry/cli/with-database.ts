import os from "node:os";
import { type Actor, operator } from "@/lib/access/actor";
import { checkKey } from "@/lib/access/installation";
import { trySealing } from "@/lib/admin/audit-chain/seal-log";
import { finishUpgrades } from "@/lib/admin/upgrade/finish-upgrades";
import { openDatabase } from "@/lib/platform/open-database";

function loginName(): string {
  try {
    return os.userInfo().username;
  } catch {
    // A container can run under an id that has no name.
    return String(process.getuid?.());
  }
}

/** A command may have replaced the key that this process holds. The next one then seals. */
function sealUnlessKeyChanged(): Promise<void> {
  return checkKey().then(trySealing, () => {});
}

/** Runs a command against the open, migrated database, in the name of whoever is logged in. */
export async function withDatabase(command: (actor: Actor) => Promise<void>): Promise<void> {
  const database = await openDatabase();
  try {
    await checkKey();
    await finishUpgrades();
    await command(operator("command", loginName())).finally(sealUnlessKeyChanged);
  } finally {
    await database.close();
  }
}
