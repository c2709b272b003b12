import clsx from "clsx";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Downloads } from "@/components/ui/downloads";
import { EmptyState } from "@/components/ui/empty-state";
import { TextField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PrintButton } from "@/components/ui/print-button";
import { can } from "@/lib/access/actor";
import { withQuery } from "@/lib/core/values/urls";
import { REPORTS, REPORT_NAMES, permissionFor } from "@/lib/reports/catalog";
import type { ReportView } from "@/lib/reports/view-report";
import { describeFilter } from "./describe-filter";
import { FilterFields } from "./filter-fields";
import { ReportTable } from "./report-table";
import { ReportsHeader } from "./reports-header";

function ReportChoice({ name, context }: Pick<ReportView, "name" | "context">): ReactNode {
  const allowed = REPORT_NAMES.filter((each) => can(context.actor, permissionFor(REPORTS[each])));
  return (
    <nav aria-label="Choose a report" className="flex flex-wrap gap-1.5">
      {allowed.map((each) => (
        <Link
          key={each}
          href={withQuery(`/reports/${each}`, context.filter)}
          aria-current={each === name ? "page" : undefined}
          className={clsx(
            "rounded-full border px-3 py-1 text-[13px]",
            each === name
              ? "border-accent bg-accent text-white"
              : "border-line bg-white hover:border-accent",
          )}
        >
          {REPORTS[each].title}
        </Link>
      ))}
    </nav>
  );
}

export function ReportScreen({ name, report, context, rows, cut }: ReportView): ReactNode {
  const { actor, filter, today } = context;
  return (
    <>
      <div className="space-y-4 print:hidden">
        <ReportsHeader actor={actor} current="reports" />
        <ReportChoice name={name} context={context} />
        <FilterForm>
          <TextField
            type="date"
            name="from"
            label="From"
            defaultValue={filter.from}
            min="2000-01-01"
            max={today}
          />
          <TextField
            type="date"
            name="to"
            label="To"
            defaultValue={filter.to}
            min="2000-01-01"
            max={today}
          />
          <FilterFields context={context} />
        </FilterForm>
      </div>
      <Card
        flush
        className="print-landscape print:border-0 print:text-xs"
        title={report.title}
        description={describeFilter(context)}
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
            columns={report.columns}
            rows={rows}
            hasTotal={report.hasTotal}
            linked={can(actor, "alerts.supervise")}
          />
        ) : (
          <EmptyState title="Nothing to report">Try a longer period, or fewer filters.</EmptyState>
        )}
      </Card>
    </>
  );
}
