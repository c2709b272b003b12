import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExchangesHeader } from "@/components/files/exchanges/exchanges-header";
import { CalendarCard } from "@/components/files/feeds/calendar-card";
import { FeedsCard } from "@/components/files/feeds/feeds-card";
import { loadPage } from "@/lib/entry/web/load-page";
import { listFeeds } from "@/lib/files/feeds/view-feeds";

export const metadata: Metadata = { title: "Feeds" };

export default async function FeedsPage(): Promise<ReactNode> {
  const { actor, list } = await loadPage(async (actor) => ({
    actor,
    list: await listFeeds(actor),
  }));
  return (
    <>
      <ExchangesHeader actor={actor} current="/exchanges/feeds" />
      <CalendarCard {...list} />
      <FeedsCard {...list} />
    </>
  );
}
