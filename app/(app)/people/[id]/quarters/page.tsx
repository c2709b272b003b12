import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WorksheetScreen } from "@/components/partners/quarters/worksheet-screen";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewQuarters } from "@/lib/partners/quarters/view-quarters";

export const metadata: Metadata = { title: "40-quarters worksheet" };

export default async function WorksheetPage(
  props: PageProps<"/people/[id]/quarters">,
): Promise<ReactNode> {
  const { id } = await props.params;
  return <WorksheetScreen {...await loadPage((actor) => viewQuarters(actor, id))} />;
}
