import os from "node:os";
import path from "node:path";
import envPaths from "env-paths";
import { z } from "zod";
import { type Day, isDay } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";

export interface Environment {
  /** Holds the embedded database and the generated keys. Always absolute. */
  dataDir: string;
  /** Every feed's folder lies inside it. Always absolute. */
  feedsDir: string;
  /** Null until the embedded database has been opened, unless an outside one is named. */
  databaseUrl: string | null;
  fixedToday: Day | null;
  port: number;
  host: string;
  webProcesses: number;
}

/** More would not fit the connections of one `start`. A larger machine runs several. */
const MOST_WEB_PROCESSES = 4;

export function isPort(text: string): boolean {
  return /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65535;
}

const variables = z.object({
  MATCHDESK_DATA: z.string().optional(),
  MATCHDESK_FEEDS: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must look like postgresql://user:password@host:5432/database")
    .optional(),
  MATCHDESK_TODAY: z.string().refine(isDay, "must be a day such as 2026-11-02").optional(),
  PORT: z.string().refine(isPort, "must be a number from 1 to 65535").default("3000"),
  MATCHDESK_WEB_PROCESSES: z
    .string()
    .refine(
      (text) => /^[1-9]$/.test(text) && Number(text) <= MOST_WEB_PROCESSES,
      `must be a number from 1 to ${MOST_WEB_PROCESSES}`,
    )
    .optional(),
  HOST: z
    .string()
    .regex(/^[\w.:%-]+$/, "must be a host name or an IP address")
    .default("127.0.0.1"),
});

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

export function defaultDataDir(kind: "agency" | "demo"): string {
  const name = kind === "demo" ? "matchdesk-demo" : "matchdesk";
  // PostgreSQL will not run as root, and no other user can enter root's home.
  return isRoot() ? `/var/lib/${name}` : envPaths(name, { suffix: "" }).data;
}

/** The settings as they are now. A blank variable counts as unset. */
export function environment(): Environment {
  const given = Object.keys(variables.shape).map((name) => [
    name,
    process.env[name]?.trim() || undefined,
  ]);
  const { data, error } = variables.safeParse(Object.fromEntries(given));
  if (error) {
    const faults = error.issues.map((issue) => `${issue.path.join()} ${issue.message}.`);
    throw new Refusal(faults.join(" "));
  }
  const dataDir = path.resolve(data.MATCHDESK_DATA ?? defaultDataDir("agency"));
  return {
    dataDir,
    feedsDir: path.resolve(
      /*turbopackIgnore: true*/ data.MATCHDESK_FEEDS ?? path.join(dataDir, "feeds"),
    ),
    databaseUrl: data.DATABASE_URL ?? null,
    fixedToday: data.MATCHDESK_TODAY ?? null,
    port: Number(data.PORT),
    host: data.HOST,
    webProcesses: Number(
      data.MATCHDESK_WEB_PROCESSES ?? Math.min(os.availableParallelism(), MOST_WEB_PROCESSES),
    ),
  };
}
