import type { PoolClient } from "pg";
import { to as copyTo } from "pg-copy-streams";
import { masterKey } from "@/lib/access/keys";
import { listTables } from "@/lib/platform/catalog";
import { inRawTransaction } from "@/lib/platform/database";
import { writeArchive } from "./archive";
import { type Manifest, copyTarget } from "./manifest";

async function describe(client: PoolClient): Promise<Manifest> {
  const migrations = await client.query<Manifest["migrations"][number]>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL ORDER BY migration_name`,
  );
  const sequences = await client.query<Manifest["sequences"][number]>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL`,
  );
  return {
    madeAt: new Date().toISOString(),
    migrations: migrations.rows,
    tables: (await listTables(client)).map(({ name, columns }) => ({ name, columns })),
    sequences: sequences.rows,
  };
}

function* sections(
  client: PoolClient,
  manifest: Manifest,
): Generator<AsyncIterable<Buffer> | Buffer[]> {
  yield [Buffer.from(JSON.stringify(manifest))];
  for (const table of manifest.tables) {
    yield client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT (FORMAT binary)`));
  }
}

/** Every table as it was at one moment, whatever is written meanwhile. */
export function makeBackup(save: (bytes: AsyncIterable<Buffer>) => Promise<void>): Promise<void> {
  return inRawTransaction(async (client) => {
    await client.query(
      "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY; SET LOCAL statement_timeout = 0",
    );
    await save(writeArchive(masterKey(), sections(client, await describe(client))));
  });
}
