import type { Actor } from "@/lib/access/actor";
import { Refusal } from "@/lib/core/values/refusal";
import type { Feed } from "@/lib/generated/prisma/client";
import { now } from "@/lib/platform/clock";
import { currentPolicy } from "@/lib/platform/current-policy";
import { db, inRawTransaction } from "@/lib/platform/database";
import { isFree } from "@/lib/platform/locks";
import { log } from "@/lib/platform/log";
import { deliver } from "./deliver";
import { pickUp } from "./pick-up";
import { atPlace } from "./places/at-place";
import { type RunReport, reportInWords } from "./run-report";
import { MINUTE_MS, nextRetry, nextScheduled } from "./schedule";

const RUNS_KEPT = 100;

export interface RunResult {
  failed: boolean;
  result: string;
}

/** Null when another process is busy with the feed. */
export function holdingFeed<T>(feedId: number, work: () => Promise<T>): Promise<T | null> {
  return inRawTransaction(async (client) => {
    const sql = `SELECT ${isFree("feed", "$1::int")} AS free`;
    const { rows } = await client.query<{ free: boolean }>(sql, [feedId]);
    return rows[0]!.free ? work() : null;
  });
}

async function nextRun(feed: Feed, report: RunReport, failures: number, at: Date): Promise<Date> {
  if (failures > 0) return nextRetry(failures, at);
  if (report.settling > 0 || report.unfinished) return new Date(+at + MINUTE_MS);
  return nextScheduled(feed.schedule, at, (await currentPolicy()).timeZone);
}

async function keepRun(feedId: number, run: RunResult, at: Date, report: RunReport): Promise<void> {
  await db().feedRun.create({ data: { feedId, at, ...run, files: report.files } });
  const newestFirst = { where: { feedId }, orderBy: { id: "desc" } } as const;
  const old = await db().feedRun.findFirst({ ...newestFirst, skip: RUNS_KEPT });
  if (old) await db().feedRun.deleteMany({ where: { feedId, id: { lte: old.id } } });
}

/** Call it only while holding the feed. */
export async function runFeed(actor: Actor, feed: Feed): Promise<RunResult> {
  const at = now();
  const report: RunReport = { files: [], settling: 0, unfinished: false };
  const [work, idle] =
    feed.direction === "pickup" ? [pickUp, "Nothing new."] : [deliver, "Nothing was due."];
  let fault = "";
  try {
    await atPlace(feed, (place) => work({ feed, place, actor, at, report }));
  } catch (err) {
    log.warn({ err, feedId: feed.id }, "A feed failed");
    fault = err instanceof Refusal ? err.message : "The run failed. The log has the cause.";
  }

  const run = { failed: fault !== "", result: `${reportInWords(report)} ${fault}`.trim() || idle };
  const failures = run.failed ? feed.failures + 1 : 0;
  const nextRunAt = await nextRun(feed, report, failures, at);
  await db().feed.update({
    where: { id: feed.id },
    data: { failures, nextRunAt, lastRunAt: at, lastResult: run.result },
  });
  if (run.failed || feed.failures > 0 || report.files.length > 0) {
    await keepRun(feed.id, run, at, report);
  }
  return run;
}
