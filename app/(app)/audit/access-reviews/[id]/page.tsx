import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReviewTable } from "@/components/reports/audit/review-table";
import { Card } from "@/components/ui/card";
import { PageHeader } from "@/components/ui/page-header";
import { PrintButton } from "@/components/ui/print-button";
import { viewAccessReview } from "@/lib/admin/access-review/view-reviews";
import { formatDate } from "@/lib/core/values/day";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Finished access review" };

export default async function AccessReviewPage({
  params,
}: PageProps<"/audit/access-reviews/[id]">): Promise<ReactNode> {
  const { id } = await params;
  const { finishedOn, finishedBy, lines } = await loadPage((actor) => viewAccessReview(actor, id));
  return (
    <>
      <PageHeader
        title={`Access review of ${formatDate(finishedOn)}`}
        description={`Finished by ${finishedBy}. Access is shown as it was then.`}
        back={{ href: "/audit/access-reviews", label: "Access review" }}
        actions={<PrintButton />}
      />
      <Card flush>
        <ReviewTable lines={lines} undecided="Not reviewed: the only admin" />
      </Card>
    </>
  );
}
