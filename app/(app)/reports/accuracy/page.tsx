import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccuracyView } from "@/components/reports/accuracy-view";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewAccuracy } from "@/lib/reports/view-accuracy";

export const metadata: Metadata = { title: "Payment accuracy" };

export default async function AccuracyPage(
  props: PageProps<"/reports/accuracy">,
): Promise<ReactNode> {
  return (
    <AccuracyView
      {...await loadPage(async (actor) => viewAccuracy(actor, await props.searchParams))}
    />
  );
}
