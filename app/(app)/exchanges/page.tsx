import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExchangesHeader } from "@/components/files/exchanges/exchanges-header";
import { FilesView } from "@/components/files/exchanges/files-view";
import { loadPage } from "@/lib/entry/web/load-page";
import { listFiles } from "@/lib/files/intake/view-files";

export const metadata: Metadata = { title: "Exchanges" };

export default async function ExchangesPage(props: PageProps<"/exchanges">): Promise<ReactNode> {
  const { actor, list } = await loadPage(async (actor) => {
    return { actor, list: await listFiles(actor, await props.searchParams) };
  });
  return (
    <>
      <ExchangesHeader actor={actor} current="/exchanges" />
      <FilesView {...list} />
    </>
  );
}
