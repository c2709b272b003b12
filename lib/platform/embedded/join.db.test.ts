import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { temporaryFolder } from "@/test/temporary-folder";
import { connect } from "../connect";
import { environment, isRoot } from "../environment";
import { joinEmbeddedServer } from "./join";
import { runningServer, stopServer } from "./server";

const { dataDir } = environment();
const EVENTUALLY = { timeout: 60_000 };

afterEach(() => stopServer(dataDir));

async function startCommand() {
  const child = spawn(process.execPath, ["--import", "tsx", "test/hold-server.ts"], {
    stdio: ["pipe", "pipe", "ignore"],
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const exit = once(child, "exit");
  const [url] = await Promise.race([once(child.stdout, "data"), exit]);
  return {
    url: String(url).trim(),
    finish: () => child.stdin.end() && exit.then(([status]) => status),
    kill: (signal: NodeJS.Signals = "SIGKILL") => child.kill(signal) && exit,
  };
}

async function query(url: string, sql: string, values?: unknown[]) {
  const client = await connect(url);
  return (await client.query(sql, values).finally(() => client.end())).rows;
}

/** Leaves a stopped cluster in the data folder, and returns the address it had. */
async function runOnce(sql = "SELECT 1") {
  const server = await joinEmbeddedServer(dataDir);
  await query(server.url, sql);
  await server.leave();
  return server.url;
}

test("commands started together share one server, which the last one out stops", async () => {
  const [last, ...others] = await Promise.all([startCommand(), startCommand(), startCommand()]);
  expect(others.map(({ url }) => url)).toEqual([last.url, last.url]);

  expect(await Promise.all(others.map((command) => command.finish()))).toEqual([0, 0]);
  expect(await query(last.url, "SHOW fsync")).toEqual([{ fsync: "on" }]);

  expect(await last.finish()).toBe(0);
  expect(runningServer(dataDir)).toBeNull();
});

test("an interrupted command stops the server on its way out", async () => {
  const command = await startCommand();
  expect(await command.kill("SIGINT")).toEqual([130, null]);
  expect(runningServer(dataDir)).toBeNull();
});

test("a killed command does not keep the server running after the next one", async () => {
  const command = await startCommand();
  await command.kill();
  expect(await runOnce()).toBe(command.url);
  expect(runningServer(dataDir)).toBeNull();
});

test("a killed server comes back with what was committed", async () => {
  const command = await startCommand();
  await query(command.url, "CREATE TABLE kept AS SELECT 7 AS id");
  await command.kill();
  process.kill(runningServer(dataDir)!.pid, "SIGKILL");

  const server = await joinEmbeddedServer(dataDir);
  expect(await query(server.url, "SELECT id FROM kept")).toEqual([{ id: 7 }]);
  await server.leave();
});

test("a command that outlives the server restarts it, and is still counted", async () => {
  const command = await startCommand();
  const { pid } = runningServer(dataDir)!;
  process.kill(pid, "SIGKILL");
  await vi.waitUntil(() => (runningServer(dataDir)?.pid ?? pid) !== pid, EVENTUALLY);

  await runOnce();
  expect(runningServer(dataDir)).not.toBeNull();
  await command.finish();
  expect(runningServer(dataDir)).toBeNull();
});

test("the lock of a command killed while starting lapses", async () => {
  const lock = path.join(dataDir, "postgres.lock");
  fs.mkdirSync(lock);
  fs.utimesSync(lock, 0, 0);
  await runOnce();
  expect(fs.existsSync(lock)).toBe(false);
});

test("the port stays the same until another program takes it", async () => {
  const url = await runOnce();
  expect(await runOnce()).toBe(url);

  const other = net.createServer().listen(Number(new URL(url).port), "127.0.0.1");
  onTestFinished(() => void other.close());
  await once(other, "listening");
  expect(await runOnce()).not.toBe(url);
});

test("the server's log holds no values from failed statements", async () => {
  const server = await joinEmbeddedServer(dataDir);
  await query(server.url, "CREATE TABLE people (name text PRIMARY KEY)");
  await expect(query(server.url, "SELECT $1::date", ["Okafor"])).rejects.toThrow(
    "invalid input syntax for type date",
  );
  await expect(
    query(server.url, "INSERT INTO people VALUES ('Okafor'), ('Okafor')"),
  ).rejects.toThrow("violates unique constraint");
  await server.leave();

  const written = fs.readFileSync(path.join(dataDir, "postgres", "server.log"), "utf8");
  expect(written).toContain("ready to accept connections");
  expect(written).not.toContain("Okafor");
});

test("a data folder that is a file is refused", async () => {
  const file = path.join(dataDir, "notes.txt");
  fs.writeFileSync(file, "");
  await expect(joinEmbeddedServer(file)).rejects.toThrow("Set MATCHDESK_DATA");
});

test.runIf(isRoot())("root is told which folder keeps PostgreSQL's user out", async () => {
  const closed = temporaryFolder();
  onTestFinished(closed.remove);
  fs.chmodSync(closed.path, 0o700);
  await expect(joinEmbeddedServer(path.join(closed.path, "data"))).rejects.toThrow(
    `${closed.path} is closed`,
  );
});
