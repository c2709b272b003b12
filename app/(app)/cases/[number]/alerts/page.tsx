import type { Metadata } from "next";
import type { ReactNode } from "react";
import { HouseholdScreen } from "@/components/casework/alerts/household-screen";
import { viewHouseholdAlerts } from "@/lib/casework/alert-page/view-household";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Household's alerts" };

export default async function HouseholdPage(
  props: PageProps<"/cases/[number]/alerts">,
): Promise<ReactNode> {
  const number = decodeURIComponent((await props.params).number);
  const views = await loadPage((actor) => viewHouseholdAlerts(actor, number));
  return <HouseholdScreen number={number} views={views} />;
}
