import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RequestsView } from "@/components/partners/requests/requests-view";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewRequests } from "@/lib/partners/requests/view-requests";

export const metadata: Metadata = { title: "Requests" };

export default async function RequestsPage(props: PageProps<"/requests">): Promise<ReactNode> {
  const list = await loadPage(async (actor) => viewRequests(actor, await props.searchParams));
  return <RequestsView {...list} />;
}
