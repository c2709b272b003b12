import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExchangesHeader } from "@/components/files/exchanges/exchanges-header";
import { ReimplementationCard } from "@/components/reports/lists/reimplementation-card";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewReimplementation } from "@/lib/partners/bendata/view-reimplementation";

export const metadata: Metadata = { title: "Reimplementation" };

export default async function ReimplementationPage(): Promise<ReactNode> {
  const { actor, latest } = await loadPage(async (actor) => {
    return { actor, latest: await viewReimplementation(actor) };
  });
  return (
    <>
      <ExchangesHeader actor={actor} current="/exchanges/reimplementation" />
      <ReimplementationCard latest={latest} />
    </>
  );
}
