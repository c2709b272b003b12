import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { ListScreen } from "@/components/reports/lists/list-screen";
import { can } from "@/lib/access/actor";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewList } from "@/lib/reports/lists/view-list";

export const metadata: Metadata = { title: "Lists" };

export default async function ListsPage(props: PageProps<"/lists">): Promise<ReactNode> {
  const list = await loadPage(async (actor) => {
    // A worker has the rosters only.
    if (can(actor, "alerts.work") && !can(actor, "alerts.supervise")) redirect("/lists/pvs");
    return viewList(actor, await props.searchParams);
  });
  return <ListScreen {...list} />;
}
