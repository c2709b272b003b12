import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { listAuthors } from "@/lib/access/audit-authors";
import { addDays } from "@/lib/core/values/day";
import { NotFound } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type Days, daysIn, momentsOf } from "../days";
import type { AuditQuery } from "../log-filter";
import { dormantReport } from "./dormant-report";
import { outsideReport, resetsReport, taxDataReport } from "./entry-reports";
import type { AuditReport, ReportCell, ReportContext, Sheet } from "./report";
import { afterHoursReport, volumeReport } from "./use-reports";

export const AUDIT_REPORTS: ReadonlyMap<string, AuditReport> = new Map([
  ["outside", outsideReport],
  ["volume", volumeReport],
  ["after-hours", afterHoursReport],
  ["dormant", dormantReport],
  ["resets", resetsReport],
  ["tax-data", taxDataReport],
]);

const USUAL_DAYS = 30;
const MOST_ROWS_SHOWN = 200;

interface AuditReportView extends Sheet {
  title: string;
  description: string;
  /** Null for a report of how things stand today. */
  days: Days | null;
  /** The download has more rows than these. */
  more: boolean;
}

export async function reportContext(
  actor: Actor,
  query: AuditQuery,
  take: number,
): Promise<ReportContext & { days: Days }> {
  const [{ policy, today }, authors] = await Promise.all([loadPolicyAndDate(), listAuthors()]);
  const { from, to } = daysIn(query);
  const days = { from: from ?? addDays(to ?? today, -USUAL_DAYS), to };
  return { actor, policy, today, authors, take, days, moments: momentsOf(days, policy.timeZone) };
}

export async function viewAuditReport(
  actor: Actor,
  name: string,
  query: AuditQuery = {},
): Promise<AuditReportView> {
  const report = AUDIT_REPORTS.get(name);
  if (!report) throw new NotFound("There is no such report.");
  requirePermission(actor, report.permission);
  const context = await reportContext(actor, query, MOST_ROWS_SHOWN + 1);
  let rows: ReportCell[][] = [];
  for await (rows of report.rows(context)) break;
  const days = report.dated ? context.days : null;
  await recordAccess(actor, "audit.viewed", { report: report.title, ...days });
  return {
    title: report.title,
    description: report.describe(context.policy),
    days,
    columns: report.columns,
    rows: rows.slice(0, MOST_ROWS_SHOWN),
    more: rows.length > MOST_ROWS_SHOWN,
  };
}
