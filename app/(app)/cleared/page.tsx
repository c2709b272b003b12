import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ClearedView } from "@/components/casework/cleared/cleared-view";
import { viewCleared } from "@/lib/casework/cleared/view-cleared";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Cleared by rule" };

export default async function ClearedPage(props: PageProps<"/cleared">): Promise<ReactNode> {
  const list = await loadPage(async (actor) => viewCleared(actor, await props.searchParams));
  return <ClearedView {...list} />;
}
