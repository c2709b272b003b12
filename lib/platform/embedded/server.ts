import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { Refusal } from "@/lib/core/values/refusal";
import { connect } from "../connect";
import { safeMessage } from "../log";
import { probePort } from "../ports";
import { clusterUrl, createCluster } from "./cluster";
import { clusterFolder, hasCluster } from "./folder";
import { findPrograms } from "./programs";

export interface Connection {
  url: string;
  client: pg.Client;
}

const LOOPBACK = "127.0.0.1";
/** Long enough to replay the write-ahead log after a crash in the middle of a large import. */
const PATIENCE_SECONDS = 600;
const RETRY_MS = 200;

/** Given at every start, so that no configuration file can undo them. */
const SAFEGUARDS = [
  `listen_addresses=${LOOPBACK}`,
  "unix_socket_directories=",
  // Even an error's first line can quote a value, and in the server's log `log` ranks above `error`.
  "log_min_messages=log",
  "log_error_verbosity=terse",
  "log_min_error_statement=panic",
  "log_statement=none",
  "log_parameter_max_length=0",
  "log_parameter_max_length_on_error=0",
];

/** Starting up, shutting down, or gone since we looked. */
const PASSING_CONNECTION_FAULT = /57P0[123]|ECONNREFUSED|ECONNRESET|terminated unexpectedly/;
/** A killed server's processes are still leaving, or another program took the port first. */
const PASSING_START_FAULT = /still in use|already exists|could not create any TCP\/IP sockets/;

function readIfPresent(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ESRCH") return "";
    throw new Refusal(`Cannot read the embedded database's files (${safeMessage(error)}).`);
  }
}

function isPostgres(pid: number): boolean {
  // In a container a dead server may linger unreaped, or its number may pass to another program.
  if (process.platform === "linux") return /postgres\0/.test(readIfPresent(`/proc/${pid}/cmdline`));
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function pidFile(dataDir: string): string {
  return path.join(clusterFolder(dataDir), "postmaster.pid");
}

export function runningServer(dataDir: string): { pid: number; port: number } | null {
  const [pid, , , port] = readIfPresent(pidFile(dataDir)).split("\n").map(Number);
  return pid && port && isPostgres(pid) ? { pid, port } : null;
}

/** Last time's port if it is free, so that processes which outlived the server find it again. */
async function choosePort(dataDir: string): Promise<number> {
  const file = path.join(dataDir, "postgres.port");
  const last = Number(readIfPresent(file));
  const port = await probePort(last, LOOPBACK).catch(() => probePort(0, LOOPBACK));
  if (port !== last) fs.writeFileSync(file, String(port));
  return port;
}

/** Returns null once the server is up, or else what it said as it failed. */
async function start(dataDir: string): Promise<string | null> {
  const programs = await findPrograms(dataDir);
  if (!hasCluster(dataDir)) await createCluster(dataDir, programs);
  // Safe although it may be stale: shared memory still keeps a second server out of the cluster.
  if (!runningServer(dataDir)) fs.rmSync(pidFile(dataDir), { force: true });
  const logFile = path.join(clusterFolder(dataDir), "server.log");
  if (fs.existsSync(logFile)) fs.renameSync(logFile, `${logFile}.previous`);
  const settings = [`port=${await choosePort(dataDir)}`, ...SAFEGUARDS];
  try {
    await programs.run("pg_ctl", [
      "start",
      `--pgdata=${clusterFolder(dataDir)}`,
      `--log=${logFile}`,
      `--timeout=${PATIENCE_SECONDS}`,
      `--options=${settings.map((setting) => `-c ${setting}`).join(" ")}`,
    ]);
    return null;
  } catch (error) {
    return readIfPresent(logFile).trim().split("\n").slice(-4).join("\n") || safeMessage(error);
  }
}

/** Connects to the data folder's server, starting it first if need be. Needs the folder's lock. */
export async function reachServer(dataDir: string): Promise<Connection> {
  const deadline = Date.now() + PATIENCE_SECONDS * 1000;
  for (;;) {
    const running = runningServer(dataDir);
    if (running) {
      const url = await clusterUrl(dataDir, running.port);
      try {
        return { url, client: await connect(url) };
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        if (!PASSING_CONNECTION_FAULT.test(code ?? message) || Date.now() > deadline) {
          throw new Refusal(`Cannot connect to the database in ${dataDir}: ${safeMessage(error)}.`);
        }
      }
    } else {
      const fault = await start(dataDir);
      if (fault === null && runningServer(dataDir)) continue;
      if (!PASSING_START_FAULT.test(fault ?? "") || Date.now() > deadline) {
        throw new Refusal(`The database in ${dataDir} did not start.\n${fault ?? ""}`.trim());
      }
    }
    await sleep(RETRY_MS);
  }
}

/** A clean shutdown, finished when this returns. Needs the folder's lock. */
export async function stopServer(dataDir: string): Promise<void> {
  const running = runningServer(dataDir);
  if (!running) return;
  // The signal is quicker than pg_ctl, which looks only ten times a second. Windows has no signals.
  if (process.platform === "win32") {
    const { run } = await findPrograms(dataDir);
    await run("pg_ctl", ["kill", "INT", String(running.pid)]);
  } else {
    process.kill(running.pid, "SIGINT");
  }
  while (runningServer(dataDir)) await sleep(5);
}
