import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewCaseDialog } from "@/components/caseload/case-dialogs";
import { CaseListView } from "@/components/caseload/case-list-view";
import { OpenOtherDialog } from "@/components/caseload/open-other-dialog";
import { PageHeader } from "@/components/ui/page-header";
import { can } from "@/lib/access/actor";
import { assignmentChoices } from "@/lib/caseload/assignment";
import { listCases } from "@/lib/caseload/list-cases";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Cases" };

export default async function CasesPage({
  searchParams,
}: {
  searchParams: Promise<object>;
}): Promise<ReactNode> {
  const { list, choices, canCreate, canOpenOther } = await loadPage(async (actor) => ({
    list: await listCases(actor, await searchParams),
    choices: await assignmentChoices(actor),
    canCreate: can(actor, "clients.edit"),
    canOpenOther: can(actor, "cases.open-other"),
  }));
  return (
    <>
      <PageHeader
        title="Cases"
        description="The households that matches are compared with."
        actions={
          <>
            {canOpenOther && <OpenOtherDialog />}
            {canCreate && <NewCaseDialog choices={choices} />}
          </>
        }
      />
      <CaseListView list={list} choices={choices} />
    </>
  );
}
