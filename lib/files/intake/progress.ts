import { sidePool } from "@/lib/platform/database";
import { log } from "@/lib/platform/log";

const QUIET_MS = 500;

/** Shows how far an import is, from outside its transaction. Takes a share from 0 to 1. */
export function progressReporter(fileId: number): (share: number) => void {
  let lastReport = 0;
  return (share) => {
    if (Date.now() - lastReport < QUIET_MS) return;
    lastReport = Date.now();
    sidePool()
      .query(
        `UPDATE incoming_file SET status = CASE status WHEN 'waiting' THEN 'running' ELSE status END, percent_done = $2
         WHERE id = $1 AND status IN ('previewing', 'waiting', 'running')`,
        [fileId, Math.min(99, Math.floor(share * 100))],
      )
      .catch((err: unknown) => log.warn({ err, fileId }, "Could not report an import's progress"));
  };
}
