import type { Metadata } from "next";
import type { ReactNode } from "react";
import { MappingScreen } from "@/components/files/mappings/mapping-screen";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewMappingForm } from "@/lib/files/mappings/view-mappings";

export const metadata: Metadata = { title: "New mapping" };

export default async function NewMappingPage(): Promise<ReactNode> {
  return <MappingScreen {...await loadPage((actor) => viewMappingForm(actor))} />;
}
