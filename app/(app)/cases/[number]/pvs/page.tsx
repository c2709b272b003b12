import type { Metadata } from "next";
import type { ReactNode } from "react";
import { PvsScreen } from "@/components/clients/case-matches/pvs-screen";
import { viewCase } from "@/lib/caseload/view-case";
import { viewCasePvs } from "@/lib/casework/case-matches/view-case-pvs";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "PVS" };

export default async function PvsPage(props: PageProps<"/cases/[number]/pvs">): Promise<ReactNode> {
  const number = decodeURIComponent((await props.params).number);
  const [view, pvs] = await loadPage((actor) =>
    Promise.all([viewCase(actor, number), viewCasePvs(actor, number)]),
  );
  return <PvsScreen view={view} pvs={pvs} />;
}
