import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FollowUpScreen } from "@/components/casework/follow-up/follow-up-screen";
import { viewFollowUp } from "@/lib/casework/follow-up/view-follow-up";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Follow-up" };

export default async function FollowUpPage(
  props: PageProps<"/alerts/[id]/follow-up">,
): Promise<ReactNode> {
  const { id } = await props.params;
  return <FollowUpScreen key={id} followUp={await loadPage((actor) => viewFollowUp(actor, id))} />;
}
