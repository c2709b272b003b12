import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withFileLock } from "../file-lock.mjs";
import { beforeInterrupt } from "../interrupt";
import { log } from "../log";
import { hasCluster, prepareDataFolder } from "./folder";
import { type Connection, reachServer, stopServer } from "./server";

export interface EmbeddedServer {
  url: string;
  /** Stops the server if no other process has joined it. */
  leave(): Promise<void>;
}

/**
 * Every process that uses the server holds this advisory lock, shared, on a connection it keeps.
 * PostgreSQL lets go of it when the process dies, so a killed command is never counted.
 */
const IN_USE_LOCK = 4_504_500_045;
const REJOIN_AFTER_MS = 1000;

async function enter(dataDir: string): Promise<Connection> {
  const connection = await reachServer(dataDir);
  await connection.client.query("SELECT pg_advisory_lock_shared($1)", [IN_USE_LOCK]);
  return connection;
}

/**
 * Releases this process's lock, and tells whether any other process still holds one. Closing the
 * connection would release it too, but a moment later: another process that leaves in that moment
 * would count this one as present, and nobody would stop the server.
 */
async function exitAndSeeIfLast({ client }: Connection): Promise<boolean> {
  try {
    await client.query("SELECT pg_advisory_unlock_shared($1)", [IN_USE_LOCK]);
    const { rows } = await client.query<{ last: boolean }>(
      "SELECT pg_try_advisory_xact_lock($1) AS last",
      [IN_USE_LOCK],
    );
    return rows[0]?.last === true;
  } finally {
    await client.end();
  }
}

/** Joins the PostgreSQL server in the data folder, creating and starting it as needed. */
export async function joinEmbeddedServer(dataDir: string): Promise<EmbeddedServer> {
  prepareDataFolder(dataDir);
  const exclusively = <T>(work: () => Promise<T>): Promise<T> =>
    withFileLock(path.join(dataDir, "postgres"), work);

  let connection = await exclusively(() => enter(dataDir));
  const { url } = connection;
  let leaving = false;

  // A long-running process outlives a crash of the server: it restarts it and is counted again.
  async function rejoin(): Promise<void> {
    await sleep(REJOIN_AFTER_MS, undefined, { ref: false });
    if (leaving || !hasCluster(dataDir)) return;
    try {
      await exclusively(async () => {
        if (leaving) return;
        connection = await enter(dataDir);
        connection.client.once("end", rejoin);
        if (connection.url === url) log.warn("The embedded database stopped, and is running again");
        else log.error("The embedded database has moved to another port: restart Matchdesk");
      });
    } catch (err) {
      log.error({ err }, "The embedded database stopped, and could not be started again");
      void rejoin();
    }
  }
  connection.client.once("end", rejoin);

  async function depart(): Promise<void> {
    leaving = true;
    if (!hasCluster(dataDir)) return connection.client.end();
    await exclusively(async () => {
      const last = await exitAndSeeIfLast(connection).catch(async () =>
        exitAndSeeIfLast(await enter(dataDir)),
      );
      if (last) await stopServer(dataDir);
    });
  }

  let departure: Promise<void> | undefined;
  const leave = (): Promise<void> => (departure ??= depart().finally(stopListening));
  // The server is detached, so nothing else would stop it.
  const stopListening = beforeInterrupt(leave);

  return { url, leave };
}
