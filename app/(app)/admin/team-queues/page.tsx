import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TeamQueuesView } from "@/components/admin/team-queues/team-queues-view";
import { viewTeamQueues } from "@/lib/casework/workload/team-queues";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Team queues" };

export default async function TeamQueuesPage(): Promise<ReactNode> {
  return <TeamQueuesView {...await loadPage(viewTeamQueues)} />;
}
