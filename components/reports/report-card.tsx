import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Downloads } from "@/components/ui/downloads";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { PrintButton } from "@/components/ui/print-button";
import { can } from "@/lib/access/actor";
import { describeFilter } from "@/lib/reports/describe-filter";
import { shownColumns } from "@/lib/reports/report";
import type { ReportView } from "@/lib/reports/view-report";
import { ReportTable } from "./report-table";

export function ReportCard({ name, report, context, rows, cut }: ReportView): ReactNode {
  const { actor, filter } = context;
  return (
    <Card
      flush
      className="print-landscape print:border-0 print:text-xs"
      title={report.title}
      description={describeFilter(context, report.isOfToday)}
      actions={
        <div className="flex items-center gap-2 print:hidden">
          <Downloads name={name} query={filter} />
          <PrintButton />
        </div>
      }
    >
      <p className="max-w-4xl px-4 pb-3 text-[13px] text-muted">{report.description}</p>
      {cut && (
        <div className="px-4 pb-3">
          <Notice tone="warning" title={`These are the first ${rows.length} rows`}>
            A download has them all.
          </Notice>
        </div>
      )}
      {rows.length > 0 ? (
        <ReportTable
          label={report.title}
          columns={shownColumns(report)}
          rows={rows}
          hasTotal={report.hasTotal}
          linked={can(actor, "reports.open")}
        />
      ) : (
        <EmptyState title="Nothing to report">Try a longer period, or fewer filters.</EmptyState>
      )}
    </Card>
  );
}
