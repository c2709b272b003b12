import { FEEDS } from "@/lib/access/system-actors";
import { now } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import { log } from "@/lib/platform/log";
import { findTrouble } from "./feed-trouble";
import { turnOf } from "./pick-up";
import { holdingFeed, runFeed } from "./run-feed";
import { MINUTE_MS } from "./schedule";

const LOOK_EVERY_MS = 20_000;
const WARN_EVERY_MS = 60 * MINUTE_MS;

export async function runDueFeeds(stopped = (): boolean => false): Promise<void> {
  const due = { paused: false, nextRunAt: { lte: now() } };
  const feeds = await db().feed.findMany({ where: due, orderBy: { id: "asc" } });
  for (const { id } of feeds.toSorted((a, b) => turnOf(a.kind) - turnOf(b.kind))) {
    if (stopped()) return;
    await holdingFeed(id, async () => {
      // Another worker may have run it since.
      const feed = await db().feed.findFirst({ where: { id, ...due } });
      if (feed) await runFeed(FEEDS, feed);
    });
  }
}

async function warnOfTrouble(): Promise<void> {
  const { late, failing, refused } = await findTrouble();
  for (const { source, dueOn } of late) log.warn({ source, dueOn }, "An expected file is late");
  for (const { id, failures } of failing)
    log.warn({ feedId: id, failures }, "A feed keeps failing");
  for (const { feedId, fileId } of refused)
    log.warn({ feedId, fileId }, "A feed's full file was refused");
}

/** Runs feeds beside the jobs, where they would wait behind a long import. Gives a way to stop. */
export function watchFeeds(): () => Promise<void> {
  let stopped = false;
  let warnedAt = 0;
  let round: Promise<void> | null = null;
  async function look(): Promise<void> {
    await runDueFeeds(() => stopped);
    if (Date.now() - warnedAt < WARN_EVERY_MS) return;
    warnedAt = Date.now();
    await warnOfTrouble();
  }
  const timer = setInterval(() => {
    round ??= look()
      .catch((err: unknown) => log.error({ err }, "The feeds could not be run"))
      .finally(() => (round = null));
  }, LOOK_EVERY_MS).unref();
  return async () => {
    stopped = true;
    clearInterval(timer);
    await round;
  };
}
