import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AlertScreen } from "@/components/casework/alerts/alert-screen";
import { viewAlert } from "@/lib/casework/alert-page/view-alert";
import { queueFilter } from "@/lib/casework/alerts/queue-filter";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Alert" };

export default async function AlertPage(props: PageProps<"/alerts/[id]">): Promise<ReactNode> {
  const { id } = await props.params;
  const view = await loadPage((actor) => viewAlert(actor, id));
  return <AlertScreen key={id} view={view} from={queueFilter.parse(await props.searchParams)} />;
}
