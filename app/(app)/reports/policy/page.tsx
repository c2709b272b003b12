import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PreviewForm } from "@/components/admin/policy/preview-form";
import { ReportTable } from "@/components/reports/report-table";
import { ReportsHeader } from "@/components/reports/reports-header";
import { Card } from "@/components/ui/card";
import { viewPolicy } from "@/lib/admin/policy/view-policy";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Policy preview" };

export default async function PolicyPage(): Promise<ReactNode> {
  const { actor, versions, ...view } = await loadPage(async (actor) => ({
    actor,
    ...(await viewPolicy(actor)),
  }));
  return (
    <>
      <ReportsHeader actor={actor} current="policy" />
      <PreviewForm {...view} />
      {versions.length > 0 && (
        <Card
          flush
          title="Versions"
          description="Each alert and cleared result records the version that made it."
        >
          <ReportTable
            label="Versions of the policy"
            columns={[
              { key: "version", label: "Version" },
              { key: "changedAt", label: "When" },
              { key: "changedBy", label: "By" },
              { key: "changes", label: "What changed" },
              { key: "results", label: "Results", type: "count" },
            ]}
            rows={versions.map(({ id, changes, ...cells }) => ({
              cells: { ...cells, version: String(id), changes: changes.join("; ") },
            }))}
            linked={false}
          />
        </Card>
      )}
    </>
  );
}
