import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { beforeAll, expect, test, vi } from "vitest";
import { decrypt } from "@/lib/access/encryption";
import { checkKey } from "@/lib/access/installation";
import { keys, masterKey } from "@/lib/access/keys";
import { listTables } from "@/lib/platform/catalog";
import { inRawTransaction, pool } from "@/lib/platform/database";
import { keyFile, retiredFile } from "@/lib/platform/keys/key-file";
import { enter, leave } from "@/lib/platform/presence";
import { matchdesk } from "@/test/command";
import { playSmallHistory } from "@/test/small-history";

/** Throws unless the key at hand opens every encrypted value. */
async function readable() {
  await checkKey();
  const values: string[] = [];
  for (const { name, encrypted } of await inRawTransaction(listTables)) {
    const text = `SELECT ${encrypted.join()} FROM ${name}`;
    const { rows } = await pool().query({ text, rowMode: "array" });
    values.push(...rows.flat().flatMap((value) => (value ? decrypt(value).toString("hex") : [])));
  }
  const { ssnHash, fingerprint, audit } = keys();
  return {
    values: values.sort(),
    hashing: [ssnHash, fingerprint, audit].map((key) => key.export()),
  };
}

let before: Awaited<ReturnType<typeof readable>>;

beforeAll(async () => {
  await playSmallHistory();
  before = await readable();
  expect(before.values.length).toBeGreaterThan(30);
});

test("it is refused while another process has the database open", async () => {
  await enter(process.env.DATABASE_URL!);
  const { status, stderr } = await matchdesk(["key", "rotate"]).finally(leave);
  expect([status, stderr]).toEqual([1, expect.stringContaining("Stop Matchdesk")]);
});

test("killed after encrypting everything again, it leaves all under the old key", async () => {
  const old = masterKey();
  await inRawTransaction(async (client) => {
    await client.query("SELECT FROM installation FOR UPDATE");
    const child = spawn(process.execPath, ["bin/matchdesk.mjs", "key", "rotate"]);
    const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database()
                     AND wait_event_type = 'Lock' AND query LIKE 'UPDATE installation%'`;
    await vi.waitUntil(async () => (await pool().query(waiting)).rowCount, 20_000);
    child.kill("SIGKILL");
    await once(child, "exit");
  });
  expect(await readable()).toEqual(before);
  expect(masterKey()).toBe(old);
});

test("a new key opens everything, the hashes hold, and the old key is kept but refused", async () => {
  const old = masterKey();
  const dataKey = keys().encryption;
  expect(await matchdesk(["key", "rotate"])).toMatchObject({ status: 0 });
  expect(await readable()).toEqual(before);
  expect(keys().encryption.equals(dataKey)).toBe(false);
  expect(fs.readFileSync(retiredFile(old), "utf8").trim()).toBe(old);
  const { status, stderr } = await matchdesk(["start"], undefined, { MATCHDESK_KEY: old });
  expect([status, stderr]).toEqual([1, expect.stringContaining("another key")]);

  // As a process leaves the files when it dies just after the commit.
  const fresh = masterKey();
  fs.renameSync(keyFile(), `${keyFile()}.new`);
  fs.renameSync(retiredFile(old), keyFile());
  expect(await readable()).toEqual(before);
  expect([masterKey(), fs.existsSync(retiredFile(old))]).toEqual([fresh, true]);
});

test("with MATCHDESK_KEY, the operator gives the new key and no file holds it", async () => {
  vi.stubEnv("MATCHDESK_KEY", masterKey());
  fs.rmSync(keyFile());
  expect((await matchdesk(["key", "rotate"])).stderr).toContain("set MATCHDESK_NEW_KEY");
  const fresh = (await matchdesk(["key", "new"])).stdout.trim();
  await matchdesk(["key", "rotate"], undefined, { MATCHDESK_NEW_KEY: fresh });
  vi.stubEnv("MATCHDESK_KEY", fresh);
  expect(await readable()).toEqual(before);

  const { status, stderr } = await matchdesk(["start"], undefined, { MATCHDESK_KEY: "" });
  expect([status, stderr]).toEqual([1, expect.stringContaining("is missing")]);
});
