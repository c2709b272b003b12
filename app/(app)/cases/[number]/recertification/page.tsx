import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CaseHeader } from "@/components/clients/case-header";
import { CaseTabs } from "@/components/clients/case-matches/case-tabs";
import { RecertificationSheet } from "@/components/clients/case-story/recertification-sheet";
import { viewCase } from "@/lib/caseload/view-case";
import { viewRecertification } from "@/lib/casework/case-story/view-recertification";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Recertification" };

export default async function RecertificationPage({
  params,
}: {
  params: Promise<{ number: string }>;
}): Promise<ReactNode> {
  const number = decodeURIComponent((await params).number);
  const { view, sheet } = await loadPage(async (actor) => ({
    view: await viewCase(actor, number),
    sheet: await viewRecertification(actor, number),
  }));
  return (
    <>
      <div className="contents print:hidden">
        <CaseHeader view={view} letters={null} />
        <CaseTabs number={view.details.number} current="recertification" />
      </div>
      <RecertificationSheet view={view} sheet={sheet} />
    </>
  );
}
