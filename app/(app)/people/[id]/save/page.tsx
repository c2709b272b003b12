import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SaveScreen } from "@/components/partners/save/save-screen";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewSave } from "@/lib/partners/save/view-save";

export const metadata: Metadata = { title: "SAVE report" };

export default async function SavePage(props: PageProps<"/people/[id]/save">): Promise<ReactNode> {
  const { id } = await props.params;
  return <SaveScreen {...await loadPage((actor) => viewSave(actor, id))} />;
}
