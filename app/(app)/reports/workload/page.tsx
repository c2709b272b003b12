import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WorkloadView } from "@/components/reports/workload/workload-view";
import { viewWorkload } from "@/lib/casework/workload/view-workload";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Workload" };

export default async function WorkloadPage(): Promise<ReactNode> {
  return <WorkloadView {...await loadPage(viewWorkload)} />;
}
