import { expect, test } from "vitest";
import { Refusal } from "@/lib/core/values/refusal";
import { createDatabase } from "@/test/database";
import { db, disconnect, pool } from "./database";
import { runningServer } from "./embedded/server";
import { environment } from "./environment";
import { openDatabase } from "./open-database";
import { probePort } from "./ports";

async function expectMigrated() {
  expect(await db().installation.count()).toBe(0);
  expect((await pool().query("SELECT * FROM graphile_worker.jobs")).rows).toEqual([]);
}

test("an outside database is migrated, and no embedded one is started", async () => {
  await disconnect();
  process.env.DATABASE_URL = await createDatabase("bare");
  const database = await openDatabase();
  await expectMigrated();
  expect(runningServer(environment().dataDir)).toBeNull();
  await database.close();
});

test("a wrong password or a silent port is refused without showing the password", async () => {
  const wrongPassword = new URL(await createDatabase("bare"));
  wrongPassword.password = "hunter2";
  const silentPort = new URL(wrongPassword);
  silentPort.port = String(await probePort(0, "127.0.0.1"));

  for (const [url, cause] of [
    [wrongPassword, "authentication failed"],
    [silentPort, "ECONNREFUSED"],
  ] as const) {
    process.env.DATABASE_URL = url.href;
    const refusal = await openDatabase().catch((error) => error);
    expect(refusal).toBeInstanceOf(Refusal);
    expect(refusal.message).toContain(cause);
    expect(refusal.message).not.toContain("hunter2");
  }
});

test("without DATABASE_URL the embedded database runs from opening to closing", async () => {
  await disconnect();
  delete process.env.DATABASE_URL;
  const database = await openDatabase();
  await expectMigrated();
  expect(runningServer(environment().dataDir)).not.toBeNull();
  await database.close();
  expect(runningServer(environment().dataDir)).toBeNull();
  expect(environment().databaseUrl).toBeNull();
});
