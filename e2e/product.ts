import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { packageRoot } from "@/lib/platform/package-root";
import { probePort } from "@/lib/platform/ports";

export interface Product {
  url: string;
  /** What `start` printed. */
  welcome: string;
  /** Everything that it has written to its log. */
  log(): string;
  stop(): Promise<void>;
}

export async function freeAddress() {
  return `http://127.0.0.1:${await probePort(0, "127.0.0.1")}`;
}

/** Runs `matchdesk start` as a user would, and waits until it says where it is. */
export async function startProduct(
  url: string,
  settings: Record<string, string>,
  args: string[] = [],
  command = path.join(packageRoot(), "bin", "matchdesk.mjs"),
): Promise<Product> {
  const unset = { DATABASE_URL: "", MATCHDESK_TODAY: "", MATCHDESK_DEV: "", NEXTAUTH_URL: "" };
  const child = spawn(process.execPath, [command, "start", "--port", new URL(url).port, ...args], {
    env: { ...process.env, ...unset, HOST: "127.0.0.1", MATCHDESK_WEB_PROCESSES: "1", ...settings },
  });
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const exited = once(child, "exit");
  const welcome = await Promise.race([once(child.stdout, "data"), exited.then(() => null)]);
  if (!welcome) throw new Error(`Matchdesk did not start:\n${log}`);

  return {
    url,
    welcome: String(welcome[0]),
    log: () => log,
    async stop() {
      child.kill("SIGTERM");
      await exited;
    },
  };
}
