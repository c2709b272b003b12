import { setTimeout as sleep } from "node:timers/promises";
import { Logger, type Runner, type Task, run } from "graphile-worker";
import { trySealing } from "@/lib/admin/audit-chain/seal-log";
import { assessAlerts } from "@/lib/casework/alerts/assess-alerts";
import { watchFeeds } from "@/lib/files/feeds/watch-feeds";
import { abandonFile, importFile } from "@/lib/files/intake/import-file";
import { IMPORT_TASK, queueAbandonedImports } from "@/lib/files/intake/import-queue";
import { pool } from "@/lib/platform/database";
import { log } from "@/lib/platform/log";
import { catchUpWithToday, doDailyWork } from "./daily-work";
import { followNews } from "./follow-news";

const KEEP_UP_EVERY_MS = 60_000;
const BATCHES_A_MINUTE = 100;
const RESTART_AFTER_MS = 2000;

const importTask: Task = async (payload, { job }) => {
  const { fileId } = payload as { fileId: number };
  try {
    await importFile(fileId);
    await followNews();
  } catch (err) {
    log.error({ err, fileId }, "An import failed");
    if (job.attempts >= job.max_attempts) return abandonFile(fileId);
    // The job runner stores the message, and the real one might quote a row.
    throw new Error("The import failed. The log has the cause.");
  }
};

const logger = new Logger(() => (level, message) => {
  if (level === "error" || level === "warning") log.warn(message);
});

/** Not a job, which would wait behind a long import. */
async function keepUp(): Promise<void> {
  await trySealing();
  await assessAlerts(BATCHES_A_MINUTE).catch((err: unknown) =>
    log.warn({ err }, "Could not bring estimates up to date"),
  );
  await queueAbandonedImports(pool()).catch((err: unknown) =>
    log.warn({ err }, "Could not look for abandoned imports"),
  );
}

/** One job at a time, so that files are imported in the order in which they came. */
async function runJobs(): Promise<Runner> {
  await keepUp();
  return run({
    pgPool: pool(),
    concurrency: 1,
    noHandleSignals: true,
    logger,
    taskList: { [IMPORT_TASK]: importTask, "catch-up": doDailyWork },
    // The day turns on the hour or half hour, depending on the time zone.
    crontab: "1,31 * * * * catch-up",
    // Without these, failing to note a job's end during an outage would end the process.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
  });
}

export interface Worker {
  /** Lets the job in hand finish. */
  stop(): Promise<void>;
}

export async function startWorker(): Promise<Worker> {
  await catchUpWithToday();
  let runner: Runner | null = await runJobs();
  let stopping = false;

  // The job runner gives up when it loses the database at a bad moment.
  async function keepRunning(): Promise<void> {
    while (!stopping) {
      await runner?.promise.catch(() => {});
      if (stopping) return;
      await sleep(RESTART_AFTER_MS);
      runner = await runJobs().catch(() => null);
    }
    await runner?.stop();
  }
  const running = keepRunning();
  const timer = setInterval(() => void keepUp(), KEEP_UP_EVERY_MS).unref();
  const stopFeeds = watchFeeds();

  return {
    async stop() {
      stopping = true;
      clearInterval(timer);
      // One that has given up refuses to be stopped again.
      await Promise.all([runner?.stop().catch(() => {}), running, stopFeeds()]);
    },
  };
}
