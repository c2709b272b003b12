// Usage: npm run migration -- NAME
// Writes (or rewrites) the migration that takes the ones sorted before NAME to the schema.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { connect } from "@/lib/platform/connect";
import { joinEmbeddedServer } from "@/lib/platform/embedded/join";
import { migrate, migrationsFolder, readMigrations } from "@/lib/platform/migrate";
import { StepFailed, orExit } from "./run.mjs";
import { diffDatabase, readSchema } from "./schema-diff";
import { generatePrismaClient } from "./targets.mjs";

async function sqlFor(name: string): Promise<string | null> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "matchdesk-migration-"));
  const server = await joinEmbeddedServer(scratch);
  try {
    const client = await connect(server.url);
    const earlier = readMigrations().filter((migration) => migration.name < name);
    await migrate(client, earlier).finally(() => client.end());
    return await diffDatabase(server.url, readSchema());
  } finally {
    await server.leave();
    fs.rmSync(scratch, { recursive: true });
  }
}

await orExit(async () => {
  const name = process.argv[2] ?? "";
  if (!/^\d{4}_[a-z0-9_]+$/.test(name)) {
    throw new StepFailed("Name the migration, as in: npm run migration -- 0004_add_letters");
  }
  // First, because it explains a mistake in the schema better than the diff does.
  await generatePrismaClient();
  const sql = await sqlFor(name);
  if (sql === null) throw new StepFailed(`The migrations before ${name} already match the schema.`);
  const file = path.join(migrationsFolder(), name, "migration.sql");
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `${sql.trimEnd()}\n`);
  console.error(`Wrote ${path.relative(process.cwd(), file)}`);
});
