import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { connect } from "@/lib/platform/connect";
import { disconnect } from "@/lib/platform/database";
import { emptyTables } from "./empty-tables";
import { TEMPLATE, onDatabase } from "./template";

const created: string[] = [];

async function administer(statement: string): Promise<void> {
  const client = await connect(inject("serverUrl"));
  await client.query(statement).finally(() => client.end());
}

/** The address of a new database on the test server: migrated, or with no tables at all. */
export async function createDatabase(kind: "migrated" | "bare"): Promise<string> {
  const name = `test_${randomBytes(8).toString("hex")}`;
  await administer(`CREATE DATABASE ${name} TEMPLATE ${kind === "bare" ? "template0" : TEMPLATE}`);
  created.push(name);
  return onDatabase(inject("serverUrl"), name);
}

export async function dropDatabases(): Promise<void> {
  await disconnect();
  for (const name of created.splice(0)) await administer(`DROP DATABASE ${name} WITH (FORCE)`);
}

/** For a test that has changed the tables themselves. Every file starts with one. */
export async function newDatabase(): Promise<void> {
  await dropDatabases();
  process.env.DATABASE_URL = await createDatabase("migrated");
}

/**
 * Points `db()` and `pool()` at a migrated database with no rows. For one in each test, write
 * `beforeEach(freshDatabase)`.
 */
export function freshDatabase(): Promise<void> {
  const isOwn = created.length === 1 && process.env.DATABASE_URL?.includes(created[0]!);
  // Emptying it keeps the connections and Prisma's client, which cost more than most tests.
  return isOwn ? emptyTables() : newDatabase();
}
