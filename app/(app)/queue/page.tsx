import type { Metadata } from "next";
import type { ReactNode } from "react";
import { QueueView } from "@/components/casework/queue/queue-view";
import { viewQueue } from "@/lib/casework/alerts/view-queue";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Queue" };

export default async function QueuePage({ searchParams }: PageProps<"/queue">): Promise<ReactNode> {
  const queue = await loadPage(async (actor) => viewQueue(actor, await searchParams));
  return <QueueView queue={queue} />;
}
