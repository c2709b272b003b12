import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FeedForm } from "@/components/files/feeds/feed-form";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewFeedForm } from "@/lib/files/feeds/view-feeds";

export const metadata: Metadata = { title: "Edit a feed" };

export default async function EditFeedPage(
  props: PageProps<"/exchanges/feeds/[id]/edit">,
): Promise<ReactNode> {
  const { id } = await props.params;
  return <FeedForm {...await loadPage((actor) => viewFeedForm(actor, id))} />;
}
