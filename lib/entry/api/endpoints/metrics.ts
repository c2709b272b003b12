import { z } from "zod";
import { recordAccess } from "@/lib/access/audit";
import { findTrouble } from "@/lib/files/feeds/feed-trouble";
import { db } from "@/lib/platform/database";
import { endpoint } from "../endpoint";
import { SOURCE_IDS } from "./files";

interface Gauge {
  name: string;
  help: string;
  label?: string;
  /** Selects `value`, and `label` if there is one. The table `agency` has today's date. */
  sql: string;
}

interface Reading {
  label?: string;
  value: unknown;
}

const UNFINISHED = "alert WHERE closed_on IS NULL";

const DUE_JOBS = `graphile_worker.jobs
  WHERE locked_at IS NULL AND attempts < max_attempts AND run_at <= now()`;

const GAUGES: readonly Gauge[] = [
  {
    name: "files",
    help: "Incoming files, by status.",
    label: "status",
    sql: `SELECT status::text AS label, count(id) AS value
          FROM unnest(enum_range(NULL::file_status)) AS status
          LEFT JOIN incoming_file USING (status) GROUP BY status ORDER BY status`,
  },
  {
    name: "last_import_timestamp_seconds",
    help: "When the latest imported file of each source arrived.",
    label: "source",
    sql: `SELECT source AS label, floor(extract(epoch FROM max(stored_at))) AS value
          FROM incoming_file WHERE status = 'done' AND source = ANY('{${SOURCE_IDS.join()}}')
          GROUP BY source ORDER BY source`,
  },
  {
    name: "jobs_waiting",
    help: "Jobs that are due and that no worker has taken.",
    sql: `SELECT count(*) AS value FROM ${DUE_JOBS}`,
  },
  {
    name: "oldest_waiting_job_seconds",
    help: "How long the oldest of them has waited.",
    sql: `SELECT coalesce(floor(extract(epoch FROM now() - min(run_at))), 0) AS value FROM ${DUE_JOBS}`,
  },
  {
    name: "jobs_failing",
    help: "Jobs whose last attempt failed.",
    sql: "SELECT count(*) AS value FROM graphile_worker.jobs WHERE last_error IS NOT NULL",
  },
  {
    name: "alerts_unfinished",
    help: "Alerts that are not closed, by status.",
    label: "status",
    sql: `SELECT label, (SELECT count(*) FROM ${UNFINISHED} AND status::text = label) AS value
          FROM unnest(ARRAY['open', 'waiting', 'held']) AS label`,
  },
  {
    name: "alerts_overdue",
    help: "Alerts past their due date whose action is not complete.",
    sql: `SELECT count(*) AS value FROM ${UNFINISHED}
          AND completed_on IS NULL AND due_on < (TABLE agency)`,
  },
  {
    name: "alerts_unassigned",
    help: "Unfinished alerts that have no worker.",
    sql: `SELECT count(*) AS value FROM ${UNFINISHED} AND worker IS NULL`,
  },
  {
    name: "token_days_left",
    help: "Days until each working token expires.",
    label: "token",
    sql: `SELECT name AS label, expires_on - today AS value FROM api_token, agency
          WHERE revoked_on IS NULL AND expires_on >= today ORDER BY name`,
  },
  {
    name: "database_bytes",
    help: "The size of the database.",
    sql: "SELECT pg_database_size(current_database()) AS value",
  },
];

function linesOf({ name, help, label }: Omit<Gauge, "sql">, rows: readonly Reading[]): string[] {
  const metric = `matchdesk_${name}`;
  return [
    `# HELP ${metric} ${help}`,
    `# TYPE ${metric} gauge`,
    ...rows.map((row) => `${metric}${label ? `{${label}="${row.label}"}` : ""} ${row.value}`),
  ];
}

async function measure(gauge: Gauge, today: string): Promise<string[]> {
  const sql = `WITH agency AS (SELECT $1::text::date AS today) ${gauge.sql}`;
  return linesOf(gauge, await db().$queryRawUnsafe<Reading[]>(sql, today));
}

async function measureFeeds(): Promise<string[]> {
  const { late, failing, refused } = await findTrouble();
  return [
    ...linesOf({ name: "files_late", help: "Expected files that are late." }, [
      { value: late.length },
    ]),
    ...linesOf({ name: "feeds_failing", help: "Feeds that keep failing." }, [
      { value: failing.length },
    ]),
    ...linesOf({ name: "full_files_refused", help: "Feeds whose last full file was refused." }, [
      { value: refused.length },
    ]),
  ];
}

export const getMetrics = endpoint({
  name: "getMetrics",
  method: "GET",
  path: "/metrics",
  summary: "Counts for monitoring, in Prometheus text format.",
  scope: "metrics:read",
  answer: z.string(),
  textType: "text/plain; version=0.0.4; charset=utf-8",

  async run({ actor, now }) {
    const lines = await measureFeeds();
    for (const gauge of GAUGES) lines.push(...(await measure(gauge, now.today)));
    await recordAccess(actor, "api.metrics-read");
    return `${lines.join("\n")}\n`;
  },
});
