import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CountedClearedView } from "@/components/reports/counted-cleared-view";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewCountedCleared } from "@/lib/reports/list-cleared";

export const metadata: Metadata = { title: "Cleared results behind a figure" };

export default async function CountedClearedPage(
  props: PageProps<"/reports/cleared">,
): Promise<ReactNode> {
  const query = await props.searchParams;
  return <CountedClearedView {...await loadPage((actor) => viewCountedCleared(actor, query))} />;
}
