import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ApplicantSummary } from "@/components/clients/people/applicant-summary";
import { viewPerson } from "@/lib/casework/people/view-person";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Applicant summary" };

export default async function SummaryPage(
  props: PageProps<"/people/[id]/summary">,
): Promise<ReactNode> {
  const { id } = await props.params;
  return <ApplicantSummary view={await loadPage((actor) => viewPerson(actor, id, "summary"))} />;
}
