import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DestructionLog } from "@/components/admin/retention/destruction-log";
import { LegalHolds } from "@/components/admin/retention/legal-holds";
import { PageHeader } from "@/components/ui/page-header";
import { viewRetention } from "@/lib/admin/retention/view-retention";
import { formatDate } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Retention" };

export default async function RetentionPage(props: PageProps<"/retention">): Promise<ReactNode> {
  const retention = await loadPage(async (actor) => viewRetention(actor, await props.searchParams));
  return (
    <>
      <PageHeader
        title="Retention"
        description={`Exchange records are destroyed ${countOf(retention.years, "year")} after the action on them. Today that reaches ${formatDate(retention.cutoff)}.`}
      />
      <LegalHolds {...retention} />
      <DestructionLog {...retention} />
    </>
  );
}
