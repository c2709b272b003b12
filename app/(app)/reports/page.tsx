import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DashboardView } from "@/components/reports/dashboard-view";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewDashboard } from "@/lib/reports/view-dashboard";

export const metadata: Metadata = { title: "Dashboard" };

export default async function DashboardPage(props: PageProps<"/reports">): Promise<ReactNode> {
  return (
    <DashboardView
      {...await loadPage(async (actor) => viewDashboard(actor, await props.searchParams))}
    />
  );
}
