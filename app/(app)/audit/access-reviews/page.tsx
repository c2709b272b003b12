import type { Metadata } from "next";
import type { ReactNode } from "react";
import { finishAccessReviewAction } from "@/components/reports/audit/actions";
import { AuditTabs } from "@/components/reports/audit/audit-tabs";
import { ReviewTable } from "@/components/reports/audit/review-table";
import { Card } from "@/components/ui/card";
import { DueDay } from "@/components/ui/due-day";
import { FormDialog } from "@/components/ui/form-dialog";
import { Link } from "@/components/ui/link";
import { PageHeader } from "@/components/ui/page-header";
import { viewAccessReviews } from "@/lib/admin/access-review/view-reviews";
import { formatDate } from "@/lib/core/values/day";
import { countOf } from "@/lib/core/values/words";
import { loadPage } from "@/lib/entry/web/load-page";

export const metadata: Metadata = { title: "Access review" };

export default async function AccessReviewsPage(): Promise<ReactNode> {
  const { today, dueOn, open, reviewer, finished } = await loadPage(viewAccessReviews);
  const decided = open.filter((line) => line.decided).length;
  return (
    <>
      <PageHeader
        title="Access review"
        description={
          <>
            An admin keeps or removes each account. The next review is due{" "}
            <DueDay day={dueOn} today={today} />
          </>
        }
      />
      <AuditTabs current="/audit/access-reviews" />
      {finished.length > 0 && (
        <Card title="Finished reviews">
          <ul className="space-y-1">
            {finished.map(({ id, finishedOn, finishedBy, lines }) => (
              <li key={id}>
                <Link href={`/audit/access-reviews/${id}`} className="link">
                  {formatDate(finishedOn)}
                </Link>
                <span className="text-muted">
                  : {countOf(lines.length, "account")}, finished by {finishedBy}
                </span>
              </li>
            ))}
          </ul>
        </Card>
      )}
      <Card
        flush
        title="The next review"
        description={`${decided} of ${countOf(open.length, "account")} decided.`}
        actions={
          reviewer && (
            <FormDialog
              variant="primary"
              action={finishAccessReviewAction}
              label="Finish the review"
              title="Finish the review?"
              confirm="Finish"
            >
              <p>It goes on record for the auditors, and cannot be changed afterwards.</p>
            </FormDialog>
          )
        }
      >
        <ReviewTable lines={open} reviewer={reviewer} undecided="To review" />
      </Card>
    </>
  );
}
