import type { Metadata } from "next";
import type { ReactNode } from "react";
import { TitleIIReport } from "@/components/clients/people/title-ii-report";
import { viewPerson } from "@/lib/casework/people/view-person";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Title II report" };

export default async function TitleIIReportPage(
  props: PageProps<"/people/[id]/title-ii">,
): Promise<ReactNode> {
  const { id } = await props.params;
  const report = await loadPage(async (actor) => ({
    view: await viewPerson(actor, id, "title-ii-report"),
    printedBy: actor.name,
  }));
  return <TitleIIReport {...report} />;
}
