import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RosterScreen } from "@/components/reports/rosters/roster-screen";
import { can } from "@/lib/access/actor";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewRoster } from "@/lib/reports/rosters/view-roster";
import { TAX_ROSTER_TABS, viewTaxRoster } from "@/lib/reports/rosters/view-tax-roster";

export const metadata: Metadata = { title: "Lists" };

export default async function RosterPage(props: PageProps<"/lists/[source]">): Promise<ReactNode> {
  const [{ source }, query] = await Promise.all([props.params, props.searchParams]);
  const taxData = TAX_ROSTER_TABS.some((tab) => tab.source === source);
  const shown = await loadPage(async (actor) => ({
    view: await (taxData ? viewTaxRoster : viewRoster)(actor, source, query),
    canExport: can(actor, "alerts.supervise"),
  }));
  return <RosterScreen {...shown} taxData={taxData} />;
}
