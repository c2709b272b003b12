import { existsSync } from "node:fs";
import fs from "node:fs/promises";
import { text } from "node:stream/consumers";
import type { Command } from "commander";
import { recordAccess } from "@/lib/access/audit";
import { masterKey } from "@/lib/access/keys";
import { anchorFile } from "@/lib/admin/audit-chain/anchor";
import { SIGNATURE } from "@/lib/admin/backup/archive";
import { makeBackup } from "@/lib/admin/backup/make-backup";
import { openBackup, restoreBackup } from "@/lib/admin/backup/restore-backup";
import { Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import { keyPlace } from "@/lib/platform/keys/key-file";
import { nameOfKey, parseMasterKey } from "@/lib/platform/keys/master-key";
import { openDatabase } from "@/lib/platform/open-database";
import { checkWritable, openInput, print } from "./terminal";
import { withDatabase } from "./with-database";

/** The first bytes, or a refusal that says why the file cannot be read. */
async function startOf(path: string): Promise<string> {
  for await (const bytes of await openInput(path)) return String(bytes);
  return "";
}

async function refuseOtherFile(path: string): Promise<void> {
  if (!existsSync(path)) return;
  const start = (await fs.stat(path)).isFile() ? await startOf(path) : null;
  if (start === "" || start?.startsWith(SIGNATURE)) return;
  throw new Refusal("--out names something that is not a backup, so it was not replaced.");
}

/** An earlier backup of the same name is replaced only by a finished one. */
async function saveWhole(bytes: AsyncIterable<Buffer>, path: string): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  const file = await fs.open(draft, "w", 0o600);
  try {
    await fs.writeFile(file, bytes);
    await file.sync();
    await file.close();
    await fs.rename(draft, path);
  } finally {
    await file.close();
    await fs.rm(draft, { force: true });
  }
}

async function backup({ out }: { out: string }): Promise<void> {
  await refuseOtherFile(out);
  await checkWritable(out);
  await withDatabase(async (actor) => {
    await makeBackup((bytes) => saveWhole(bytes, out));
    const key = nameOfKey(masterKey());
    await recordAccess(actor, "backup.made", { key, size: (await fs.stat(out)).size });
    print(`Wrote ${out}.`);
    print(`Restoring it needs key ${key}, from ${keyPlace()}. Keep a copy, apart from the backup.`);
  });
}

/** Opens the restored installation as any command would, which also puts its key in place. */
function finishRestore(madeAt: string, rows: number): Promise<void> {
  return withDatabase(async (actor) => {
    // The head that an earlier start left here belongs to the log that the backup has replaced.
    await fs.rm(await anchorFile(), { force: true });
    await recordAccess(actor, "backup.restored", { madeAt, rows });
    print(`Restored ${countOf(rows, "row")} from the backup of ${madeAt}.`);
  });
}

async function restore(path: string, options: { key?: string }): Promise<void> {
  await startOf(path);
  const key = options.key
    ? parseMasterKey(await text(await openInput(options.key)), options.key)
    : null;
  const file = await fs.open(path);
  try {
    // The file and the key are checked first, so that a mistake does not even create a database.
    const opened = await openBackup(file, key);
    const database = await openDatabase();
    try {
      await finishRestore(opened.manifest.madeAt, await restoreBackup(opened));
    } finally {
      await database.close();
    }
  } finally {
    await file.close();
  }
}

export function addBackupCommands(program: Command): void {
  program
    .command("backup")
    .description("write an encrypted copy of the database, even while Matchdesk runs")
    .requiredOption("--out <file>", "where to write it")
    .action(backup);
  program
    .command("restore")
    .description("load a backup into an empty installation")
    .argument("<file>", "the backup")
    .option("--key <file>", "the key file of the installation that made it")
    .action(restore);
}
