import { REPORTS, REPORT_NAMES, type ReportName, permissionFor } from "@/lib/reports/catalog";
import { describeFilter } from "@/lib/reports/describe-filter";
import { type Export, withDecimals } from "@/lib/reports/export";
import { type Report, shownColumns } from "@/lib/reports/report";
import { reportContext } from "@/lib/reports/report-context";

function reportExport(report: Report): Export {
  const moneyColumns = report.columns.filter(({ type }) => type === "money").map(({ key }) => key);
  return {
    permission: permissionFor(report),
    columns: report.columns.map(({ key }) => key),
    moneyColumns,
    async labels(actor, query) {
      const covers = describeFilter(await reportContext(actor, query), report.isOfToday);
      return {
        title: report.title,
        about: [covers, report.description],
        columns: shownColumns(report),
      };
    },
    async *rows(actor, query) {
      for await (const rows of report.rows(await reportContext(actor, query))) {
        yield rows.map(({ cells }) => withDecimals(cells, moneyColumns));
      }
    },
  };
}

export const REPORT_EXPORTS = Object.fromEntries(
  REPORT_NAMES.map((name) => [name, reportExport(REPORTS[name])]),
) as Record<ReportName, Export>;
