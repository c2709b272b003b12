import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WagesScreen } from "@/components/clients/case-matches/wages-screen";
import { viewCase } from "@/lib/caseload/view-case";
import { viewCaseWages } from "@/lib/casework/case-matches/view-case-wages";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Quarterly wages" };

export default async function WagesPage(
  props: PageProps<"/cases/[number]/wages">,
): Promise<ReactNode> {
  const number = decodeURIComponent((await props.params).number);
  const { quarter } = await props.searchParams;
  const [view, caseWages] = await loadPage((actor) =>
    Promise.all([viewCase(actor, number), viewCaseWages(actor, number, quarter)]),
  );
  return <WagesScreen view={view} caseWages={caseWages} />;
}
