import type { Readable } from "node:stream";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { formatDate } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { maskSsns } from "@/lib/core/values/ssn";
import { capitalized } from "@/lib/core/values/words";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type Format, formatted } from "@/lib/platform/export-formats";
import { type Labels, labelledWorkbook } from "@/lib/platform/labelled-workbook";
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

/** "caseNumber" becomes "Case number". */
function inWords(name: string): string {
  return capitalized(name.replace(/-|(?=[A-Z])/g, " ").toLowerCase()).replace(
    /\b(snap|ssa|ssn|id)\b/gi,
    (word) => word.toUpperCase(),
  );
}

const FILTERS = ["from", "to", "month", "source", "worker"];

function labelsFromNames(
  name: string,
  { columns, moneyColumns }: Export,
  query: Readonly<Record<string, unknown>>,
): Labels {
  const filters = FILTERS.flatMap((key) =>
    query[key] ? `${inWords(key)}: ${String(query[key])}` : [],
  );
  return {
    title: inWords(name),
    about: filters.length > 0 ? [maskSsns(filters.join(" · "))] : [],
    columns: columns.map((key) => ({
      key,
      label: inWords(key),
      type: moneyColumns.includes(key) ? "money" : undefined,
    })),
  };
}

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
  const list: Export = EXPORTS[name];
  requirePermission(actor, list.permission);
  if (query.labelled && format !== "xlsx")
    throw new Refusal("Only a workbook can be labelled: choose the format xlsx.");
  await recordAccess(actor, "export.made", { list: name, format });
  const batches = await started(list.rows(actor, query));
  if (!query.labelled) return formatted(format, list, batches);
  const labels = (await list.labels?.(actor, query)) ?? labelsFromNames(name, list, query);
  const { today, policy } = await loadPolicyAndDate();
  const made = [policy.agencyName, `Made ${formatDate(today)}`].filter(Boolean).join(" · ");
  return labelledWorkbook({ ...labels, about: [made, ...labels.about] }, batches);
}
