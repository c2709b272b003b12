import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "@/lib/core/values/refusal";
import { environment } from "./environment";
import { safeMessage } from "./log";
import { packageRoot } from "./package-root";
import { probePort } from "./ports";

export interface WebServerOptions {
  port: number;
  host: string;
  /** Added to this process's environment. */
  env: Record<string, string | undefined>;
  /** Drops Next's banner and notices. Its errors still go to standard error. */
  quiet?: boolean;
}

export interface WebServer {
  /** The exit status: 0 after `stop()`, whatever Next itself returned. */
  exited: Promise<number>;
  stop(): Promise<void>;
}

const STANDARD_ERROR = 2;
const KILL_AFTER_MS = 10_000;
const LOOPBACK_FOR: Record<string, string> = { "0.0.0.0": "127.0.0.1", "::": "::1" };

async function requireFreePort(port: number, host: string): Promise<void> {
  try {
    await probePort(port, host);
  } catch (error) {
    const reason =
      (error as NodeJS.ErrnoException).code === "EADDRINUSE"
        ? `Port ${port} is already in use. Stop the program that has it, or choose another with --port.`
        : `Cannot listen on ${host}, port ${port} (${safeMessage(error)}). Check HOST and --port.`;
    throw new Refusal(reason);
  }
}

/** A page's garbage dies young, if the young generation is not collected in the middle of it. */
const ROOM_FOR_GARBAGE = "--max-semi-space-size=64";

function spawnScript(name: string, args: string[], options: SpawnOptions): ChildProcess {
  const script = path.join(packageRoot(), "scripts", name);
  const command = [ROOM_FOR_GARBAGE, script, ...args];
  return spawn(process.execPath, command, { cwd: packageRoot(), ...options });
}

function exitStatus(child: ChildProcess): Promise<number> {
  return new Promise((resolve) => {
    child.once("exit", (status) => resolve(status ?? 1)).once("error", () => resolve(1));
  });
}

async function buildIfStale(): Promise<void> {
  // An installed package comes built, and without the means to build.
  if (!fs.existsSync(path.join(packageRoot(), "scripts", "build.mjs"))) return;
  const build = spawnScript("build.mjs", ["web"], { stdio: ["ignore", "ignore", STANDARD_ERROR] });
  if ((await exitStatus(build)) !== 0) throw new Refusal("The web app could not be built.");
}

/** Asks for a static file, so that no page is rendered. Any answer will do. */
function answers(port: number, host: string): Promise<boolean> {
  return new Promise((resolve) => {
    const target = { host: LOOPBACK_FOR[host] ?? host, port, path: "/_next/static/ready" };
    http
      .request({ ...target, method: "HEAD", agent: false }, (response) => {
        response.resume();
        resolve(true);
      })
      .on("error", () => resolve(false))
      .end();
  });
}

/** Builds the web app if need be, starts it in a child process, and returns once it answers. */
export async function startWebServer(options: WebServerOptions): Promise<WebServer> {
  const { port, host, env, quiet } = options;
  const development = process.env.MATCHDESK_DEV === "1";
  await requireFreePort(port, host);
  if (!development) {
    await buildIfStale();
    // A build takes long enough for another program to take the port, and answer in our place.
    await requireFreePort(port, host);
  }

  const processes = String(development ? 1 : environment().webProcesses);
  const args = [development ? "dev" : "start", host, String(port), processes];
  const child = spawnScript("serve.mjs", args, {
    env: {
      ...process.env,
      ...env,
      NODE_ENV: development ? "development" : "production",
      MATCHDESK_POOL_SHARES: processes,
      NEXT_TELEMETRY_DISABLED: "1",
    },
    stdio: ["pipe", quiet ? "ignore" : STANDARD_ERROR, STANDARD_ERROR],
    // Out of Ctrl-C's reach, so that the parent decides what stops first.
    detached: process.platform !== "win32",
  });

  let state: "running" | "stopping" | "ended" = "running";
  const exited = exitStatus(child).then((status) => {
    const asked = state === "stopping";
    state = "ended";
    return asked ? 0 : status;
  });

  async function stop(): Promise<void> {
    if (state === "running") state = "stopping";
    child.stdin?.destroy();
    const lastResort = setTimeout(() => child.kill("SIGKILL"), KILL_AFTER_MS);
    await exited;
    clearTimeout(lastResort);
  }

  while (!(await answers(port, host))) {
    if (state !== "running") throw new Refusal("The web app stopped before it was ready.");
    await sleep(50);
  }
  return { exited, stop };
}
