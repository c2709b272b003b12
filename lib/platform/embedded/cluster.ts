import { randomBytes } from "node:crypto";
import fs from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { Refusal } from "@/lib/core/values/refusal";
import { safeMessage } from "../log";
import { clusterFolder, handOver } from "./folder";
import type { Programs } from "./programs";

const USER = "matchdesk";
const UNFINISHED = "postgres-new-";

/** A quarter of the memory, as PostgreSQL's manual suggests. It is taken only as data fills it. */
const BUFFER_MEGABYTES = Math.min(2048, Math.max(128, Math.floor(os.totalmem() / 4 / 2 ** 20)));

/** Written to postgresql.conf once, where an administrator can change them. Suits bulk COPY. */
const TUNING = [
  `shared_buffers=${BUFFER_MEGABYTES}MB`,
  "work_mem=32MB",
  "maintenance_work_mem=256MB",
  "max_wal_size=4GB",
  "checkpoint_timeout=15min",
  "random_page_cost=1.1",
  "jit=off",
  "log_checkpoints=off",
  "timezone=UTC",
];

function passwordFile(dataDir: string): string {
  return path.join(dataDir, "postgres.password");
}

export async function clusterUrl(dataDir: string, port: number): Promise<string> {
  const password = await fs.readFile(passwordFile(dataDir), "utf8").catch((error: unknown) => {
    throw new Refusal(`Cannot read the embedded database's password (${safeMessage(error)}).`);
  });
  return `postgresql://${USER}:${password.trim()}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

async function removeUnfinished(dataDir: string): Promise<void> {
  const names = (await fs.readdir(dataDir)).filter((name) => name.startsWith(UNFINISHED));
  for (const name of names) {
    await fs.rm(path.join(dataDir, name), { recursive: true, force: true, maxRetries: 10 });
  }
}

/** Builds the cluster aside and moves it into place, so an interrupted start leaves no half. */
export async function createCluster(dataDir: string, { account, run }: Programs): Promise<void> {
  await removeUnfinished(dataDir);
  const workshop = await fs.mkdtemp(path.join(dataDir, UNFINISHED));
  const [cluster, passwordCopy] = [path.join(workshop, "data"), path.join(workshop, "password")];
  const password = randomBytes(24).toString("hex");
  try {
    await fs.writeFile(passwordFile(dataDir), password, { mode: 0o600, flush: true });
    await fs.writeFile(passwordCopy, password, { mode: 0o600 });
    handOver(passwordCopy, account);
    handOver(workshop, account);
    await run("initdb", [
      `--pgdata=${cluster}`,
      `--username=${USER}`,
      `--pwfile=${passwordCopy}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      // The built-in locale sorts the same on every machine, and after every system upgrade.
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
      ...TUNING.map((setting) => `--set=${setting}`),
    ]);
    await fs.rename(cluster, clusterFolder(dataDir));
  } catch (error) {
    throw new Refusal(`Cannot create the database in ${dataDir}: ${safeMessage(error).trim()}`);
  } finally {
    await removeUnfinished(dataDir);
  }
}
