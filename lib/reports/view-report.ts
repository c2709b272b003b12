import { type Actor, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { NotFound } from "@/lib/core/values/refusal";
import { REPORTS, REPORT_NAMES, type ReportName, permissionFor } from "./catalog";
import type { Report, ReportRow } from "./report";
import { type ReportContext, reportContext } from "./report-context";

const MOST_ROWS_ON_SCREEN = 500;

export interface ReportView {
  name: ReportName;
  report: Report;
  context: ReportContext;
  rows: ReportRow[];
  /** There are more rows, which a download has. */
  cut: boolean;
}

export async function viewReport(
  actor: Actor,
  givenName: unknown,
  query: unknown,
): Promise<ReportView> {
  const name = REPORT_NAMES.find((each) => each === givenName);
  if (!name) throw new NotFound("There is no such report.");
  const report = REPORTS[name];
  requirePermission(actor, permissionFor(report));
  const context = await reportContext(actor, query);
  const most = report.hasTotal ? Infinity : MOST_ROWS_ON_SCREEN;
  let rows: ReportRow[] = [];
  for await (const batch of report.rows(context)) {
    rows = rows.concat(batch);
    if (rows.length > most) break;
  }
  await recordAccess(actor, "report.viewed", {
    report: name,
    from: context.filter.from,
    to: context.filter.to,
  });
  return { name, report, context, rows: rows.slice(0, most), cut: rows.length > most };
}
