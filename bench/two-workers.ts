import { once } from "node:events";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { operator } from "@/lib/access/actor";
import { storeFile } from "@/lib/files/intake/store-file";
import { openDatabase } from "@/lib/platform/open-database";
import { writeBendex } from "./files";
import { type Installation, timed } from "./installation";
import { TODAY } from "./state";

const FILES = 4;
const POLL_MS = 100;

/** Each count of workers gets its own half of the people, so that both start alike. */
async function recordsPerSecond(site: Installation, workers: 1 | 2): Promise<number> {
  const count = Math.floor(site.state.people / FILES / 2);
  for (let at = 0; at < FILES; at++) {
    const first = ((workers - 1) * FILES + at) * count;
    const file = await writeBendex(site.path("part.txt"), site.state, { first, count });
    const bytes = fs.createReadStream(file);
    await storeFile(operator("command", "bench"), { source: "bendex", name: "part.txt", bytes });
    fs.rmSync(file);
  }
  await site.settle();

  const waitUntilNone = async (statuses: string): Promise<void> => {
    const left = `SELECT FROM incoming_file WHERE status IN (${statuses})`;
    while ((await site.database.query(left)).rowCount) await sleep(POLL_MS);
  };
  const children = Array.from({ length: workers }, () => site.start("worker"));
  try {
    await Promise.all(children.map((child) => once(child.stderr!, "data")));
    return (count * FILES) / (await timed(() => waitUntilNone("'waiting', 'running'")));
  } finally {
    await Promise.all(children.map((child) => [once(child, "exit"), child.kill()][0]));
  }
}

export async function measureTwoWorkers(site: Installation): Promise<[one: number, two: number]> {
  const settings = { MATCHDESK_DATA: site.path("data"), MATCHDESK_TODAY: TODAY };
  Object.assign(process.env, settings, { DATABASE_URL: "", MATCHDESK_KEY: "" });
  const database = await openDatabase();
  try {
    return [await recordsPerSecond(site, 1), await recordsPerSecond(site, 2)];
  } finally {
    await database.close();
  }
}
