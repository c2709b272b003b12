import type { TestProject } from "vitest/node";
import { connect } from "@/lib/platform/connect";
import { joinEmbeddedServer } from "@/lib/platform/embedded/join";
import { runningServer } from "@/lib/platform/embedded/server";
import { TEMPLATE, onDatabase } from "./template";
import { temporaryFolder } from "./temporary-folder";

async function createTemplate(serverUrl: string): Promise<void> {
  const client = await connect(serverUrl);
  // Nothing here needs to survive a power cut, and copying databases is far quicker without it.
  await client.query("ALTER SYSTEM SET fsync = off");
  await client.query("ALTER SYSTEM SET autovacuum = off");
  await client.query("SELECT pg_reload_conf()");
  await client.query(`CREATE DATABASE ${TEMPLATE}`);
  await client.end();

  // Imported late, because it needs the generated Prisma client.
  const { openDatabase } = await import("@/lib/platform/open-database");
  process.env.DATABASE_URL = onDatabase(serverUrl, TEMPLATE);
  await (await openDatabase()).close();
  delete process.env.DATABASE_URL;
}

/** One PostgreSQL server for the whole run. */
export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const folder = temporaryFolder();
  const server = await joinEmbeddedServer(folder.path);
  // An interrupted run skips the teardown.
  process.once("exit", () => {
    const running = runningServer(folder.path);
    if (running) process.kill(running.pid, "SIGQUIT");
  });
  async function teardown(): Promise<void> {
    await server.leave();
    folder.remove();
  }

  try {
    await createTemplate(server.url);
  } catch (error) {
    await teardown();
    throw error;
  }
  project.provide("serverUrl", server.url);
  return teardown;
}
