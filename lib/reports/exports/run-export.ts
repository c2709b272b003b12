import type { Readable } from "node:stream";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { type Format, formatted } from "@/lib/platform/export-formats";
import { AUDIT_EXPORTS } from "@/lib/reports/audit/audit-exports";
import type { Export } from "@/lib/reports/export";
import { alertsExport } from "./alerts-export";
import { clearedExport } from "./cleared-export";
import { LIST_EXPORTS } from "./list-exports";
import { outcomesExport } from "./outcomes-export";
import { REPORT_EXPORTS } from "./report-exports";
import { ROSTER_EXPORTS } from "./roster-exports";

const EXPORTS = {
  alerts: alertsExport,
  cleared: clearedExport,
  outcomes: outcomesExport,
  ...LIST_EXPORTS,
  ...ROSTER_EXPORTS,
  ...REPORT_EXPORTS,
  ...AUDIT_EXPORTS,
} satisfies Record<string, Export>;

export type ExportName = keyof typeof EXPORTS;

export const EXPORT_NAMES = Object.keys(EXPORTS) as ExportName[];

/** Fetches the first batch now, so that a bad filter is refused before any output begins. */
async function started<T>(batches: AsyncIterable<T>): Promise<AsyncIterable<T>> {
  const rest = batches[Symbol.asyncIterator]();
  const first = await rest.next();
  return (async function* () {
    for (let next = first; !next.done; next = await rest.next()) yield next.value;
  })();
}

export async function runExport(
  actor: Actor,
  name: ExportName,
  format: Format,
  query: Readonly<Record<string, unknown>> = {},
): Promise<Readable> {
  const list = EXPORTS[name];
  requirePermission(actor, list.permission);
  await recordAccess(actor, "export.made", { list: name, format });
  return formatted(format, list, await started(list.rows(actor, query)));
}
