import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExchangesHeader } from "@/components/files/exchanges/exchanges-header";
import { OutgoingView } from "@/components/files/exchanges/outgoing-view";
import { SimulatedExchange } from "@/components/shell/training/simulated-exchange";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewOutgoing } from "@/lib/files/outgoing/view-outgoing";

export const metadata: Metadata = { title: "Files out" };

export default async function FilesOutPage(props: PageProps<"/exchanges/out">): Promise<ReactNode> {
  const { actor, outgoing } = await loadPage(async (actor) => {
    return { actor, outgoing: await viewOutgoing(actor, await props.searchParams) };
  });
  return (
    <>
      <ExchangesHeader actor={actor} current="/exchanges/out" />
      <SimulatedExchange />
      <OutgoingView {...outgoing} />
    </>
  );
}
