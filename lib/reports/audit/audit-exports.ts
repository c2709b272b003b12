import { currentPolicy } from "@/lib/platform/current-policy";
import { BATCH_SIZE, type Cell } from "@/lib/platform/export-rows";
import type { Export } from "@/lib/reports/export";
import { timestampAt } from "./days";
import { describeAction, detailInWords } from "./describe-entry";
import { allLines } from "./find-lines";
import { parseLogFilter } from "./log-filter";
import type { AuditReport, ReportCell } from "./reports/report";
import { AUDIT_REPORTS, reportContext } from "./reports/view-audit-report";

const logExport: Export = {
  permission: "audit.view",
  columns: ["entry", "when", "user", "name", "action", "what", "details", "internal_person_ids"],
  moneyColumns: [],
  async *rows(actor, query) {
    const [{ where, authors }, { timeZone }] = await Promise.all([
      parseLogFilter(query),
      currentPolicy(),
    ]);
    for await (const lines of allLines(actor, { where, authors, take: BATCH_SIZE })) {
      yield lines.map((line) => ({
        entry: Number(line.id),
        when: timestampAt(line.at, timeZone),
        user: line.author.username,
        name: line.author.name,
        action: line.action,
        what: describeAction(line.action),
        details: detailInWords(line),
        internal_person_ids: line.personIds.join("; "),
      }));
    }
  },
};

function plainCell(cell: ReportCell, timeZone: string): Cell {
  if (cell === null || typeof cell !== "object") return cell;
  if (cell instanceof Date) return timestampAt(cell, timeZone);
  return "day" in cell ? cell.day : `${cell.name} (${cell.username})`;
}

function reportExport(report: AuditReport): Export {
  const columns = report.columns.map((label) => label.toLowerCase().replace(/\W/g, "_"));
  return {
    permission: report.permission,
    columns,
    moneyColumns: [],
    async *rows(actor, query) {
      const context = await reportContext(actor, query, BATCH_SIZE);
      const { timeZone } = context.policy;
      for await (const rows of report.rows(context)) {
        yield rows.map((row) =>
          Object.fromEntries(row.map((cell, index) => [columns[index], plainCell(cell, timeZone)])),
        );
      }
    },
  };
}

export const AUDIT_EXPORTS: Record<`audit-${string}`, Export> = {
  "audit-log": logExport,
  ...Object.fromEntries(
    [...AUDIT_REPORTS].map(([name, report]) => [`audit-${name}`, reportExport(report)]),
  ),
};
