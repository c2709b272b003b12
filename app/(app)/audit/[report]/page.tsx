import { ShieldCheck } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AuditTabs } from "@/components/reports/audit/audit-tabs";
import { DayFields } from "@/components/reports/audit/day-fields";
import { SheetTable } from "@/components/reports/audit/sheet-table";
import { Card } from "@/components/ui/card";
import { Downloads } from "@/components/ui/downloads";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterForm } from "@/components/ui/filter-form";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { loadPage } from "@/lib/entry/web/load-page";
import { currentPolicy } from "@/lib/platform/current-policy";
import { zoneInWords } from "@/lib/reports/audit/format-moment";
import { AUDIT_REPORTS, viewAuditReport } from "@/lib/reports/audit/reports/view-audit-report";

type Props = PageProps<"/audit/[report]">;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: AUDIT_REPORTS.get((await params).report)?.title };
}

export default async function AuditReportPage({ params, searchParams }: Props): Promise<ReactNode> {
  const [{ report: name }, query] = await Promise.all([params, searchParams]);
  const report = await loadPage((actor) => viewAuditReport(actor, name, query));
  const { timeZone } = await currentPolicy();
  return (
    <>
      <PageHeader
        title={report.title}
        description={`${report.description} Times are in ${zoneInWords(timeZone)}.`}
        actions={<Downloads name={`audit-${name}`} query={{ ...report.days }} />}
      />
      <AuditTabs current={`/audit/${name}`} />
      {report.days && (
        <FilterForm>
          <DayFields {...report.days} />
        </FilterForm>
      )}
      {report.more && (
        <Notice>These are the first {report.rows.length} rows. The download has all.</Notice>
      )}
      <Card flush>
        {report.rows.length > 0 ? (
          <SheetTable label={report.title} sheet={report} timeZone={timeZone} />
        ) : (
          <EmptyState icon={ShieldCheck} title="Nothing to report" />
        )}
      </Card>
    </>
  );
}
