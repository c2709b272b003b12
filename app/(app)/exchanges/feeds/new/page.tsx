import type { Metadata } from "next";
import type { ReactNode } from "react";
import { FeedForm } from "@/components/files/feeds/feed-form";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewFeedForm } from "@/lib/files/feeds/view-feeds";

export const metadata: Metadata = { title: "Add a feed" };

export default async function NewFeedPage(): Promise<ReactNode> {
  return <FeedForm {...await loadPage(viewFeedForm)} />;
}
