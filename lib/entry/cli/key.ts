import type { Command } from "commander";
import { rotateKey } from "@/lib/admin/key-rotation/rotate-key";
import { countOf } from "@/lib/core/values/words";
import { keyIsInEnvironment, keyPlace, retiredFile } from "@/lib/platform/keys/key-file";
import { nameOfKey, newMasterKey } from "@/lib/platform/keys/master-key";
import { print } from "./terminal";
import { withDatabase } from "./with-database";

function rotate(): Promise<void> {
  return withDatabase(async (actor) => {
    const { oldKey, newKey, rows } = await rotateKey(actor);
    print(`Encrypted ${countOf(rows, "row")} again, under key ${nameOfKey(newKey)}.`);
    const earlier = `Earlier backups need the old key, ${nameOfKey(oldKey)}`;
    print(
      keyIsInEnvironment()
        ? `Now set MATCHDESK_KEY to the new key on every machine, and unset MATCHDESK_NEW_KEY.\n${earlier}, so keep it.`
        : `Copy ${keyPlace()} to a safe place, and to every other machine that runs Matchdesk.\n${earlier}. Move it to a safe place from ${retiredFile(oldKey)}.`,
    );
  });
}

export function addKeyCommand(program: Command): void {
  const key = program.command("key").description("change the encryption key");
  key
    .command("rotate")
    .description("encrypt everything again under a new key; stop Matchdesk first")
    .action(rotate);
  key
    .command("new")
    .description("print a random key, for MATCHDESK_KEY or MATCHDESK_NEW_KEY")
    .action(() => print(newMasterKey()));
}
