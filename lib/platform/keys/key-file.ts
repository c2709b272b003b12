import fs from "node:fs";
import path from "node:path";
import { environment } from "@/lib/platform/environment";
import { type MasterKey, keyCheckOf, nameOfKey, newMasterKey, parseMasterKey } from "./master-key";

// A change of key is written beside the key file before the database commits, and takes its place
// afterwards. Wherever the process dies, the key that fits the database is in one of the two.

export function keyFile(): string {
  return path.join(environment().dataDir, "matchdesk.key");
}

function stagedFile(): string {
  return `${keyFile()}.new`;
}

export function retiredFile(key: MasterKey): string {
  return `${keyFile()}.${nameOfKey(key)}.old`;
}

export function keyIsInEnvironment(): boolean {
  return Boolean(process.env.MATCHDESK_KEY);
}

export function keyPlace(): string {
  return keyIsInEnvironment() ? "MATCHDESK_KEY" : keyFile();
}

function readKey(file: string): MasterKey | null {
  try {
    return parseMasterKey(fs.readFileSync(file, "utf8"), file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
    throw error;
  }
}

export function readMasterKey(): MasterKey | null {
  const given = process.env.MATCHDESK_KEY;
  return given ? parseMasterKey(given, keyPlace()) : readKey(keyFile());
}

/** The file appears whole or not at all, and survives a power cut. */
function writeKey(file: string, key: MasterKey, put = fs.renameSync): void {
  fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o711 });
  const draft = `${file}.${process.pid}`;
  fs.writeFileSync(draft, `${key}\n`, { mode: 0o600, flush: true });
  try {
    put(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
  if (process.platform === "win32") return;
  const folder = fs.openSync(path.dirname(file), "r");
  fs.fsyncSync(folder);
  fs.closeSync(folder);
}

/** Linking fails if the file is there, so two commands starting at once agree on one key. */
export function createKey(): void {
  try {
    writeKey(keyFile(), newMasterKey(), fs.linkSync);
  } catch (error) {
    if (!fs.existsSync(keyFile())) throw error;
  }
}

export function stageKey(key: MasterKey): void {
  writeKey(stagedFile(), key);
}

/** Puts the staged key in place if it is the database's, and keeps the key that it replaces. */
export function adoptStagedKey(keyCheck: Uint8Array): void {
  const staged = keyIsInEnvironment() ? null : readKey(stagedFile());
  if (!staged || !keyCheckOf(staged).equals(keyCheck)) return;
  const old = readKey(keyFile());
  if (old && old !== staged) writeKey(retiredFile(old), old);
  writeKey(keyFile(), staged);
  fs.rmSync(stagedFile(), { force: true });
}
