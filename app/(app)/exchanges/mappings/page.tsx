import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExchangesHeader } from "@/components/files/exchanges/exchanges-header";
import { MappingsView } from "@/components/files/mappings/mappings-view";
import { MAPPINGS_URL } from "@/components/files/mappings/urls";
import { loadPage } from "@/lib/entry/web/load-page";
import { listMappings } from "@/lib/files/mappings/view-mappings";

export const metadata: Metadata = { title: "Mappings" };

export default async function MappingsPage(): Promise<ReactNode> {
  const { actor, mappings } = await loadPage(async (actor) => {
    return { actor, mappings: await listMappings(actor) };
  });
  return (
    <>
      <ExchangesHeader actor={actor} current={MAPPINGS_URL} />
      <MappingsView mappings={mappings} />
    </>
  );
}
