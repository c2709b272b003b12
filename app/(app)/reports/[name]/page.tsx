import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReportScreen } from "@/components/reports/report-screen";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewReport } from "@/lib/reports/view-report";

export const metadata: Metadata = { title: "Report" };

export default async function ReportPage(props: PageProps<"/reports/[name]">): Promise<ReactNode> {
  const [{ name }, query] = await Promise.all([props.params, props.searchParams]);
  return <ReportScreen {...await loadPage((actor) => viewReport(actor, name, query))} />;
}
