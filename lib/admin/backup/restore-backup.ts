import type { FileHandle } from "node:fs/promises";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { Refusal } from "@/lib/core/values/refusal";
import { FOREIGN_KEYS_AND_INDEXES, TRIGGERS, onlyOurs, without } from "@/lib/platform/catalog";
import { readMasterKey, stageKey } from "@/lib/platform/keys/key-file";
import type { MasterKey } from "@/lib/platform/keys/master-key";
import { type Migration, checksumOf, readMigrations, runMigration } from "@/lib/platform/migrate";
import { inTransactionAlone } from "@/lib/platform/presence";
import { ArchiveReader } from "./archive";
import { findBackupKey, refuseStrangeKey } from "./backup-key";
import { type Manifest, copyTarget } from "./manifest";

/** Starting Matchdesk puts nothing in these, and whatever a person enters needs one of them. */
const SIGNS_OF_USE = ["app_user", "person", "incoming_file", "policy_version"];

const SCHEMA_OBJECTS = `
  SELECT relname AS name, format('TABLE IF EXISTS %s', oid::regclass) AS object FROM pg_class
  WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'p')
  UNION ALL
  SELECT relname, format('SEQUENCE IF EXISTS %s', oid::regclass) FROM pg_class
  WHERE relnamespace = current_schema()::regnamespace AND relkind = 'S'
  UNION ALL
  SELECT proname, format('ROUTINE IF EXISTS %s', oid::regprocedure) FROM pg_proc
  WHERE pronamespace = current_schema()::regnamespace
    AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = pg_proc.oid AND deptype = 'e')
  UNION ALL
  SELECT typname, format('TYPE IF EXISTS %s', oid::regtype) FROM pg_type
  WHERE typnamespace = current_schema()::regnamespace AND typtype IN ('e', 'd')`;

async function requireEmpty(client: pg.ClientBase): Promise<void> {
  const { rowCount } = await client.query(
    SIGNS_OF_USE.map((table) => `(SELECT FROM ${table} LIMIT 1)`).join(" UNION ALL "),
  );
  if (rowCount === 0) return;
  throw new Refusal(
    "This installation is not empty: it has users, clients, files or settings. Point MATCHDESK_DATA at a new folder, or DATABASE_URL at a new database.",
  );
}

function migrationsOf(manifest: Manifest, known: readonly Migration[]): Migration[] {
  return manifest.migrations.map(({ name, checksum }) => {
    const migration = known.find((each) => each.name === name);
    if (migration && checksumOf(migration) === checksum) return migration;
    throw new Refusal(
      `The backup was made by a newer or different Matchdesk: this copy lacks its migration ${name}. Upgrade Matchdesk.`,
    );
  });
}

async function dropSchema(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<{ name: string; object: string }>(SCHEMA_OBJECTS);
  for (const { object } of onlyOurs(rows)) await client.query(`DROP ${object} CASCADE`);
  await client.query("DELETE FROM _prisma_migrations");
}

async function loadRows(
  client: pg.ClientBase,
  archive: ArchiveReader,
  { tables, sequences }: Manifest,
): Promise<number> {
  let rows = 0;
  for (const table of tables) {
    // A migration may have put a first row there.
    await client.query(`TRUNCATE ${pg.escapeIdentifier(table.name)}`);
    const copy = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN (FORMAT binary)`));
    await pipeline(archive.section(), copy);
    rows += copy.rowCount;
  }
  await archive.expectEnd();
  await client.query(
    `SELECT setval(to_regclass(quote_ident(name)), value)
     FROM json_to_recordset($1) AS kept (name text, value bigint)`,
    [JSON.stringify(sequences)],
  );
  return rows;
}

interface OpenBackup {
  archive: ArchiveReader;
  key: MasterKey;
  manifest: Manifest;
}

export async function openBackup(file: FileHandle, given: MasterKey | null): Promise<OpenBackup> {
  const archive = new ArchiveReader(file);
  const key = await archive.unlock((name) => findBackupKey(name, given));
  return { archive, key, manifest: (await json(archive.section())) as Manifest };
}

/**
 * In one transaction, builds the tables as they were when the backup was made, fills them, and
 * applies the migrations that have come since. Gives the number of rows.
 */
export async function restoreBackup({ archive, key, manifest }: OpenBackup): Promise<number> {
  const { tables } = manifest;
  const known = readMigrations();
  const earlier = migrationsOf(manifest, known);

  return inTransactionAlone(async (client) => {
    await requireEmpty(client);
    await refuseStrangeKey(client, key);
    await dropSchema(client);
    for (const migration of earlier) await runMigration(client, migration);
    const rows = await without(client, TRIGGERS, tables, () =>
      without(client, FOREIGN_KEYS_AND_INDEXES, tables, () => loadRows(client, archive, manifest)),
    );
    await client.query(`ANALYZE ${tables.map(({ name }) => pg.escapeIdentifier(name)).join()}`);
    for (const migration of known) {
      if (!earlier.includes(migration)) await runMigration(client, migration);
    }
    if (readMasterKey() !== key) stageKey(key);
    return rows;
  });
}
