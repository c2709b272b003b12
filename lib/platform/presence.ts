import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { Refusal } from "@/lib/core/values/refusal";
import { connect } from "./connect";
import { log } from "./log";

// Every process holds this lock, shared, on a connection it keeps, and PostgreSQL lets go of it when
// the process dies. A restore or a change of key holds it alone.
const PRESENCE_LOCK = 4_504_500_046;
const LOCK_NOT_AVAILABLE = "55P03";
const RETURN_AFTER_MS = 1000;

let presence: { client: pg.Client } | undefined;

async function connectAndLock(url: string): Promise<pg.Client> {
  const client = await connect(url);
  await client.query("SET idle_session_timeout = 0; SET statement_timeout = 0");
  const { rows } = await client.query<{ locked: boolean }>(
    "SELECT pg_try_advisory_lock_shared($1) AS locked",
    [PRESENCE_LOCK],
  );
  if (rows[0]?.locked) return client;
  log.warn("Waiting for a restore or a change of key to finish");
  await client.query("SELECT pg_advisory_lock_shared($1)", [PRESENCE_LOCK]);
  return client;
}

/** Counts this process among the database's users, again after a lost connection, until `leave`. */
export async function enter(url: string): Promise<void> {
  await leave();
  const mine = { client: await connectAndLock(url) };
  presence = mine;

  async function comeBack(): Promise<void> {
    await sleep(RETURN_AFTER_MS, undefined, { ref: false });
    if (presence !== mine) return;
    const client = await connectAndLock(url).catch(() => null);
    if (!client) return void comeBack();
    if (presence !== mine) return client.end();
    mine.client = client.once("end", comeBack);
  }
  mine.client.once("end", comeBack);
}

export async function leave(): Promise<void> {
  const client = presence?.client;
  presence = undefined;
  await client?.end();
}

/**
 * One transaction, during which no other Matchdesk process has the database open. It runs on the
 * connection that holds the lock, so the lock cannot end before the transaction does.
 */
export async function inTransactionAlone<T>(work: (client: pg.Client) => Promise<T>): Promise<T> {
  if (!presence) throw new Error("The database is not open: call openDatabase() first.");
  const { client } = presence;
  try {
    await client.query("BEGIN; SET LOCAL lock_timeout = '1s'");
    await client.query("SELECT pg_advisory_xact_lock($1)", [PRESENCE_LOCK]);
    await client.query("SET LOCAL lock_timeout = '1min'");
    const result = await work(client);
    await client.query("COMMIT");
    return result;
  } catch (error) {
    // Closing the connection rolls back even in mid-COPY.
    await leave();
    if ((error as pg.DatabaseError).code !== LOCK_NOT_AVAILABLE) throw error;
    throw new Refusal(
      "Another process is using this database. Stop Matchdesk on every machine, then try again. Nothing was changed.",
    );
  }
}
