import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CountedAlertsView } from "@/components/reports/counted-alerts-view";
import { listAssignable } from "@/lib/casework/alerts/assign-alert";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewCountedAlerts } from "@/lib/reports/list-counted";

export const metadata: Metadata = { title: "Alerts behind a figure" };

export default async function CountedAlertsPage(
  props: PageProps<"/reports/alerts">,
): Promise<ReactNode> {
  const view = await loadPage(async (actor) => ({
    counted: await viewCountedAlerts(actor, await props.searchParams),
    assignable: await listAssignable(actor),
  }));
  return <CountedAlertsView {...view} />;
}
