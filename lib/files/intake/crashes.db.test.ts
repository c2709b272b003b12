import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { closeAlert } from "@/lib/casework/alerts/close-alert";
import { connect } from "@/lib/platform/connect";
import { db, disconnect, pool } from "@/lib/platform/database";
import { runningServer } from "@/lib/platform/embedded/server";
import { openDatabase } from "@/lib/platform/open-database";
import { packageRoot } from "@/lib/platform/package-root";
import { importText, system } from "@/test/agency";
import { matchdesk } from "@/test/command";
import { freshDatabase } from "@/test/database";
import { fixturePath, importFixture } from "@/test/fixture-files";
import { exported } from "@/test/results";
import { storeFile } from "./store-file";

const BENDEX = fixturePath("first-day/bendex-1.txt");
const PATIENT = { timeout: 90_000, interval: 50 };

let cleanRun: unknown;
let children: ChildProcess[] = [];

function start(...args: string[]) {
  const child = spawn(
    process.execPath,
    [path.join(packageRoot(), "bin", "matchdesk.mjs"), ...args],
    { stdio: "ignore" },
  );
  children.push(child);
  return child;
}

async function kill(child: ChildProcess, signal: NodeJS.Signals = "SIGKILL") {
  if (child.exitCode === null && child.signalCode === null)
    await Promise.all([once(child, "exit"), child.kill(signal)]);
}

async function loadCases() {
  await importFixture("caseload", "first-day/caseload.csv");
  await importFixture("income", "first-day/income.csv");
}

/** A rolled-back transaction uses up ids, so those may differ. */
async function results() {
  const lists = [await exported("alerts"), await exported("cleared")];
  const counts = [
    db().exchangeRecord.count(),
    db().alertEvent.count(),
    db().fileChunk.count(),
    db().auditEntry.count({ where: { action: "file.imported" } }),
  ];
  return [
    lists.map((rows) => rows.map(({ id, ...row }) => JSON.stringify(row)).sort()),
    await Promise.all(counts),
  ];
}

/** Stops an import at its first write to a table, and runs `meanwhile` while it stands there. */
async function stoppedAt(table: string, begin: () => unknown, meanwhile: () => Promise<unknown>) {
  const holder = await connect(process.env.DATABASE_URL!);
  holder.on("error", () => {});
  await holder.query(`BEGIN; LOCK ${table} IN SHARE MODE`);
  await begin();
  const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '${table}'::regclass
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  await expect.poll(async () => (await holder.query(waiting)).rowCount, PATIENT).toBeGreaterThan(0);
  await meanwhile();
  await holder.end();
}

const upload = () =>
  storeFile(system, { source: "bendex", name: "a", bytes: fs.createReadStream(BENDEX) });

function imported() {
  const unfinished = () =>
    db()
      .incomingFile.count({ where: { status: { not: "done" } } })
      .catch(() => null);
  return expect.poll(unfinished, PATIENT).toBe(0);
}

beforeAll(async () => {
  vi.stubEnv("MATCHDESK_TODAY", "2026-11-02");
  await loadCases();
  await importFixture("bendex", "first-day/bendex-1.txt");
  cleanRun = await results();
});

beforeEach(async () => {
  await freshDatabase();
  await loadCases();
});

afterEach(async () => {
  for (const child of children) await kill(child, "SIGTERM");
  children = [];
});

afterAll(() => void vi.unstubAllEnvs());

test("an importer killed while it stores, reads and compares is simply run again", async () => {
  for (const table of ["file_chunk", "exchange_record", "cleared_result"]) {
    await stoppedAt(
      table,
      () => start("import", "bendex", BENDEX),
      () => kill(children.at(-1)!),
    );
    expect(await db().alert.count()).toBe(0);
  }
  expect((await matchdesk(["import", "bendex", BENDEX])).status).toBe(0);
  expect(await results()).toEqual(cleanRun);
});

test("a killed worker's file is finished by two new workers, once", async () => {
  await upload();
  await stoppedAt(
    "cleared_result",
    () => start("worker"),
    () => kill(children[0]!),
  );
  start("worker");
  start("worker");
  await imported();
  expect(await results()).toEqual(cleanRun);
});

test("when PostgreSQL is killed in mid-import, the worker starts it again and finishes", async () => {
  await disconnect();
  delete process.env.DATABASE_URL;
  const database = await openDatabase();
  try {
    await loadCases();
    await upload();
    await stoppedAt(
      "cleared_result",
      () => start("worker"),
      async () => {
        const { pid } = runningServer(process.env.MATCHDESK_DATA!)!;
        const { rows } = await pool().query("SELECT pid FROM pg_stat_activity");
        const backends = rows.map((row) => row.pid);
        spawnSync("sh", ["-c", `kill -9 ${pid} ${backends.join(" ")}`]);
      },
    );
    await imported();
    expect(await results()).toEqual(cleanRun);
  } finally {
    await kill(children[0]!, "SIGTERM");
    await database.close();
  }
});

test("workers go on working while a file is being compared", async () => {
  await importText("new-hire", "ssn,employer\n988129440,Tern Bakery");
  const { id: alertId, programs } = await db().alert.findFirstOrThrow();
  const code = Object.fromEntries(programs.map((program) => [program, 8]));
  let importing: Promise<unknown> | undefined;
  await stoppedAt(
    "cleared_result",
    () => void (importing = importFixture("bendex", "first-day/bendex-1.txt")),
    () => closeAlert(system, { alertId, code }),
  );
  await importing;
  expect(await db().alert.count({ where: { status: "closed" } })).toBe(1);
});
