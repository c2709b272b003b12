import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExchangesHeader } from "@/components/files/exchanges/exchanges-header";
import { SampleFiles } from "@/components/shell/training/sample-files";
import { listSamples } from "@/lib/entry/training/samples/sample-files";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Sample files" };

export default async function SamplesPage(): Promise<ReactNode> {
  const { actor, samples } = await loadPage(async (actor) => ({
    actor,
    samples: listSamples(actor),
  }));
  return (
    <>
      <ExchangesHeader actor={actor} current="/exchanges/samples" />
      <SampleFiles samples={samples} />
    </>
  );
}
