import os from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { sidePool } from "@/lib/platform/database";

// Slows an import down while many people are signed in. At full speed it can use every core of a
// small machine, and pages would then take longer and longer.

/** With no more active users than this, an import runs at full speed. */
const FEW_USERS = 20;
const IDLE_SHARE_WANTED = 0.2;
const STRETCH_MS = 100;
/** However busy the machine is, an import works for about one stretch in this many. */
const MOST_WAITS = 15;
const ASK_EVERY_MS = 5000;

interface Times {
  at: number;
  idle: number;
  all: number;
}

function machineTimes(): Times {
  const cores = os.cpus().map(({ times }) => times);
  return {
    at: performance.now(),
    idle: cores.reduce((total, core) => total + core.idle, 0),
    all: cores.flatMap(Object.values).reduce((total: number, ms: number) => total + ms, 0),
  };
}

let users = { at: -Infinity, many: false };

async function manyAreAtWork(): Promise<boolean> {
  if (performance.now() - users.at > ASK_EVERY_MS) {
    const { rows } = await sidePool().query<{ count: number }>(
      "SELECT count(*) FROM user_session WHERE active_at > now() - interval '1 minute'",
    );
    users = { at: performance.now(), many: rows[0]!.count > FEW_USERS };
  }
  return users.many;
}

let since = machineTimes();

/** Between an import's batches: while many people are at work, waits until the machine has had time to spare. */
export async function throttleImport(): Promise<void> {
  if (performance.now() - since.at < STRETCH_MS || !(await manyAreAtWork())) return;
  let now = machineTimes();
  for (let waits = 0; waits < MOST_WAITS; waits++) {
    if (now.idle - since.idle >= IDLE_SHARE_WANTED * (now.all - since.all)) break;
    await sleep(STRETCH_MS);
    now = machineTimes();
  }
  since = now;
}
