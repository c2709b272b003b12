import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SampleScreen } from "@/components/reports/review/sample-screen";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewSample } from "@/lib/reports/review/view-reviews";

export const metadata: Metadata = { title: "Sample" };

export default async function SamplePage(
  props: PageProps<"/reports/review/[id]">,
): Promise<ReactNode> {
  const { id } = await props.params;
  return <SampleScreen {...await loadPage((actor) => viewSample(actor, id))} />;
}
