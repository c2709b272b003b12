import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { type Prisma, PrismaClient } from "@/lib/generated/prisma/client";
import { log } from "./log";
import { statementName } from "./statement-names";

export type Tx = Prisma.TransactionClient;

interface Connections {
  pool?: pg.Pool;
  sidePool?: pg.Pool;
  prisma?: PrismaClient;
}

// Next bundles this module more than once, and all the copies must share their connections.
const shared = globalThis as { matchdeskConnections?: Connections };

function connections(): Connections {
  return (shared.matchdeskConnections ??= {});
}

const SESSION_SETTINGS = [
  // Prisma misreads timestamps in any other zone, and an outside server may have its own.
  "SET TimeZone = 'UTC'",
  "SET DateStyle = 'ISO'",
  // Compiling a report's query takes longer than running it.
  "SET jit = off",
].join("; ");

/** What the web processes of one `start` share. With its job worker they stay under PostgreSQL's default of 100. */
const WEB_CONNECTIONS = { prisma: 32, pool: 16, sidePool: 8 };
const MOST_IN_A_POOL = 10;

function poolSize(name: keyof Connections): number {
  const shares = Number(process.env.MATCHDESK_POOL_SHARES);
  return shares ? Math.floor(WEB_CONNECTIONS[name] / shares) : MOST_IN_A_POOL;
}

function createPool(name: keyof Connections, types?: pg.CustomTypesConfig): pg.Pool {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error("The database is not open: call openDatabase() first.");
  const created = new pg.Pool({
    connectionString,
    types,
    max: poolSize(name),
    // A new connection has no plans, and signing in costs more than a page.
    idleTimeoutMillis: 120_000,
    application_name: "matchdesk",
    onConnect: (client) => client.query(SESSION_SETTINGS),
  });
  // A lost connection fails its next query. Without listeners it would end the process as well.
  created.on("error", (err) => {
    // A pool that is ending does not wait for its sockets, so the embedded server can stop first.
    if (!created.ending) log.warn({ err }, "An idle database connection was lost");
  });
  created.on("connect", (client) => client.on("error", () => {}));
  return created;
}

function rawTypes(): pg.CustomTypesConfig {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.DATE, String);
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return types;
}

/** For COPY and hand-written SQL. A DATE comes back as a `Day`, and a BIGINT as a number. */
export function pool(): pg.Pool {
  return (connections().pool ??= createPool("pool", rawTypes()));
}

/**
 * For single statements beside an open transaction, which they do not see. On `pool()`, many
 * transactions at once could each wait for ever for a second connection.
 */
export function sidePool(): pg.Pool {
  return (connections().sidePool ??= createPool("sidePool", rawTypes()));
}

/**
 * A relation is joined to its rows, which spares a query. But PostgreSQL would join every row of a
 * list before it sorts and cuts it, so a sorted list that is cut fetches its relations afterwards.
 */
function relationsAfterTheCut<Args extends { orderBy?: unknown }>(args: Args): Args {
  return args.orderBy ? { relationLoadStrategy: "query", ...args } : args;
}

/** For a sorted list that is short even before it is cut, such as one person's. */
export const FEW_ROWS = { relationLoadStrategy: "join" } as const;

function createClient(): PrismaClient {
  const client = new PrismaClient({
    adapter: new PrismaPg(createPool("prisma"), {
      disposeExternalPool: true,
      statementNameGenerator: ({ sql, args }) => statementName(sql, args),
    }),
    errorFormat: "minimal",
    transactionOptions: { maxWait: 15_000, timeout: 60_000 },
  });
  const extended = client.$extends({
    query: {
      $allModels: {
        findFirst: ({ args, query }) => query(relationsAfterTheCut(args)),
        findFirstOrThrow: ({ args, query }) => query(relationsAfterTheCut(args)),
        findMany: ({ args, query }) => query(args.take ? relationsAfterTheCut(args) : args),
      },
    },
  });
  // The extension adds nothing that a caller could see.
  return extended as unknown as PrismaClient;
}

/** Has a pool of its own, so that long imports cannot keep the screens waiting for a connection. */
export function db(): PrismaClient {
  return (connections().prisma ??= createClient());
}

/** Commits when `work` returns, and rolls back when it throws. */
export async function inRawTransaction<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
  const client = await pool().connect();
  try {
    await client.query("BEGIN");
    const result = await work(client);
    const { command } = await client.query("COMMIT");
    // PostgreSQL answers COMMIT with a quiet ROLLBACK when `work` swallowed a failed statement.
    if (command !== "COMMIT") throw new Error("A statement failed, so nothing was saved.");
    client.release();
    return result;
  } catch (error) {
    // Closing the connection rolls back even in mid-COPY, where a ROLLBACK would wait for ever.
    await client.end();
    client.release(true);
    throw error;
  }
}

/** Closes every connection. The next `pool()` or `db()` reads DATABASE_URL afresh. */
export async function disconnect(): Promise<void> {
  const open = connections();
  shared.matchdeskConnections = {};
  await Promise.all([open.prisma?.$disconnect(), open.pool?.end(), open.sidePool?.end()]);
}
