import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DeterminationScreen } from "@/components/partners/quarters/determination-screen";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewDetermination } from "@/lib/partners/quarters/view-quarters";

export const metadata: Metadata = { title: "40-quarters determination" };

export default async function DeterminationPage(
  props: PageProps<"/people/[id]/quarters/[determination]">,
): Promise<ReactNode> {
  const { id, determination } = await props.params;
  return (
    <DeterminationScreen
      {...await loadPage((actor) => viewDetermination(actor, id, determination))}
    />
  );
}
