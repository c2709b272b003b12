import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type pg from "pg";
import { Refusal } from "@/lib/core/values/refusal";
import { safeMessage } from "./log";
import { packageRoot } from "./package-root";

export interface Migration {
  name: string;
  sql: string;
}

/** The lock and the table are Prisma Migrate's, so that its own tools can be used as well. */
const MIGRATION_LOCK = 72707369;
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

export function migrationsFolder(): string {
  return path.join(packageRoot(), "prisma", "migrations");
}

/** In the order they are applied. */
export function readMigrations(): Migration[] {
  return readdirSync(migrationsFolder(), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => ({
      name,
      sql: readFileSync(path.join(migrationsFolder(), name, "migration.sql"), "utf8"),
    }));
}

/** A checkout on Windows may change the line ends, which is no edit. */
export function checksumOf({ sql }: Migration): string {
  return createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex");
}

async function findPending(client: pg.ClientBase, migrations: Migration[]): Promise<Migration[]> {
  const { rows: applied } = await client.query<{ name: string; checksum: string }>(
    "SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL",
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new Refusal(
        `The database is newer than this copy of Matchdesk: it has migration ${name}. Upgrade Matchdesk.`,
      );
    }
    if (checksumOf(known) !== checksum) {
      throw new Refusal(
        `Migration ${name} has been edited since it was applied to this database. Put the file back as it was, or start with an empty database.`,
      );
    }
  }
  return migrations.filter(({ name }) => !applied.some((row) => row.name === name));
}

/** Inside the caller's transaction. */
export async function runMigration(client: pg.ClientBase, migration: Migration): Promise<void> {
  await client.query(migration.sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksumOf(migration), migration.name],
  );
}

async function apply(client: pg.ClientBase, migration: Migration): Promise<void> {
  await client.query("BEGIN");
  try {
    await runMigration(client, migration);
    await client.query("COMMIT");
  } catch (error) {
    await client.query("ROLLBACK");
    throw new Refusal(`Migration ${migration.name} failed and was undone: ${safeMessage(error)}`);
  }
}

/**
 * Applies the migrations the database lacks, each all or nothing, and then runs `afterwards`.
 * Processes that start together take turns.
 */
export async function migrate(
  client: pg.ClientBase,
  migrations: Migration[],
  afterwards?: () => Promise<void>,
): Promise<void> {
  await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
  try {
    await client.query(CREATE_HISTORY);
    for (const migration of await findPending(client, migrations)) await apply(client, migration);
    await afterwards?.();
  } finally {
    await client.query("SELECT pg_advisory_unlock($1)", [MIGRATION_LOCK]);
  }
}
