import { Logger, runMigrations } from "graphile-worker";
import type pg from "pg";
import { Refusal } from "@/lib/core/values/refusal";
import { connect } from "./connect";
import { disconnect, pool } from "./database";
import { joinEmbeddedServer } from "./embedded/join";
import { environment } from "./environment";
import { safeMessage } from "./log";
import { migrate, readMigrations } from "./migrate";
import { enter, leave } from "./presence";

export interface OpenDatabase {
  /** Disconnects, and stops the embedded server if no other process is using it. */
  close(): Promise<void>;
}

const OLDEST_POSTGRESQL = 15;
const INSUFFICIENT_PRIVILEGE = "42501";

async function connectOrRefuse(url: string): Promise<pg.Client> {
  try {
    return await connect(url);
  } catch (error) {
    // A host with several addresses fails with one error for each, and no message of its own.
    const reason = safeMessage(error instanceof AggregateError ? error.errors[0] : error);
    throw new Refusal(`Cannot connect to the PostgreSQL server in DATABASE_URL: ${reason}.`);
  }
}

async function checkServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ version: number; encoding: string }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS version,
            current_setting('server_encoding') AS encoding`,
  );
  for (const { version, encoding } of rows) {
    if (version < OLDEST_POSTGRESQL) {
      throw new Refusal(
        `Matchdesk needs PostgreSQL ${OLDEST_POSTGRESQL} or later. The server in DATABASE_URL is version ${version}.`,
      );
    }
    if (encoding !== "UTF8") {
      throw new Refusal(`The database in DATABASE_URL must be encoded in UTF8, not ${encoding}.`);
    }
  }
}

async function prepare(url: string): Promise<void> {
  const client = await connectOrRefuse(url);
  try {
    await checkServer(client);
    await enter(url);
    await migrate(client, readMigrations(), () =>
      runMigrations({ pgPool: pool(), logger: new Logger(() => () => {}) }),
    );
  } catch (error) {
    if ((error as pg.DatabaseError).code !== INSUFFICIENT_PRIVILEGE) throw error;
    throw new Refusal(`The user in DATABASE_URL must own the database: ${safeMessage(error)}.`);
  } finally {
    await client.end();
  }
}

/**
 * Makes `db()` and `pool()` usable, here and in child processes: the server in DATABASE_URL or
 * else the embedded one, with every migration applied.
 */
export async function openDatabase(): Promise<OpenDatabase> {
  const { databaseUrl, dataDir } = environment();
  const server = databaseUrl === null ? await joinEmbeddedServer(dataDir) : { url: databaseUrl };
  process.env.DATABASE_URL = server.url;

  async function release(): Promise<void> {
    try {
      await disconnect().finally(leave);
    } finally {
      if ("leave" in server) {
        delete process.env.DATABASE_URL;
        await server.leave();
      }
    }
  }

  try {
    await prepare(server.url);
  } catch (error) {
    await release();
    throw error;
  }
  let closing: Promise<void> | undefined;
  return { close: () => (closing ??= release()) };
}
