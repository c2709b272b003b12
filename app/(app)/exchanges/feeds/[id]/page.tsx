import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FeedScreen } from "@/components/files/feeds/feed-screen";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewFeed } from "@/lib/files/feeds/view-feeds";

export const metadata: Metadata = { title: "Feed" };

export default async function FeedPage(
  props: PageProps<"/exchanges/feeds/[id]">,
): Promise<ReactNode> {
  const { id } = await props.params;
  return <FeedScreen {...await loadPage((actor) => viewFeed(actor, id))} />;
}
