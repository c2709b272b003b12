import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Refusal } from "@/lib/core/values/refusal";
import { isRoot } from "../environment";
import { safeMessage } from "../log";

/** Who runs PostgreSQL. Empty means the current user. */
export interface Account {
  uid?: number;
  gid?: number;
}

const OTHERS_MAY_ENTER = 0o011;

export function clusterFolder(dataDir: string): string {
  return path.join(dataDir, "postgres");
}

export function hasCluster(dataDir: string): boolean {
  return fs.existsSync(clusterFolder(dataDir));
}

/** Creates the data folder if need be. Under root, lets PostgreSQL's user pass through it. */
export function prepareDataFolder(dataDir: string): void {
  try {
    const firstCreated = fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    fs.accessSync(dataDir, fs.constants.R_OK | fs.constants.W_OK | fs.constants.X_OK);
    if (!isRoot()) return;
    const ours = lineage(dataDir).filter((folder) => folder.startsWith(firstCreated ?? dataDir));
    for (const folder of ours) fs.chmodSync(folder, fs.statSync(folder).mode | OTHERS_MAY_ENTER);
  } catch (error) {
    throw new Refusal(
      `Cannot use the data folder ${dataDir} (${safeMessage(error)}). Set MATCHDESK_DATA to a folder you can write to.`,
    );
  }
}

/** The folder and all those above it. */
function lineage(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...lineage(parent)];
}

function nobody(): Required<Account> {
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]));
  return { uid: id("-u"), gid: id("-g") };
}

/** PostgreSQL will not run as root, so root hands it to the cluster's owner, at first `nobody`. */
export function serverAccount(dataDir: string): Account {
  if (!isRoot()) return {};
  const { uid, gid } = hasCluster(dataDir) ? fs.statSync(clusterFolder(dataDir)) : nobody();
  if (uid === 0) {
    throw new Refusal(
      `PostgreSQL cannot run from files that belong to root. Run: chown -R nobody: ${clusterFolder(dataDir)}`,
    );
  }
  const closed = lineage(fs.realpathSync(dataDir)).find((folder) => {
    const stat = fs.statSync(folder);
    return !(stat.mode & (stat.uid === uid ? 0o100 : stat.gid === gid ? 0o010 : 0o001));
  });
  if (closed) {
    throw new Refusal(
      `PostgreSQL does not run as root, and its user cannot reach the data folder because ${closed} is closed to it. Set MATCHDESK_DATA to a folder elsewhere, such as /var/lib/matchdesk.`,
    );
  }
  return { uid, gid };
}

/** Gives a file or folder that root created to PostgreSQL's user. */
export function handOver(file: string, { uid, gid }: Account): void {
  if (uid !== undefined && gid !== undefined) fs.chownSync(file, uid, gid);
}
