import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReportsHeader } from "@/components/reports/reports-header";
import { ReviewsView } from "@/components/reports/review/reviews-view";
import { loadPage } from "@/lib/entry/web/load-page";
import { viewReviews } from "@/lib/reports/review/view-reviews";

export const metadata: Metadata = { title: "Review" };

export default async function ReviewPage(): Promise<ReactNode> {
  const { actor, reviews } = await loadPage(async (actor) => ({
    actor,
    reviews: await viewReviews(actor),
  }));
  return (
    <>
      <ReportsHeader actor={actor} current="review" />
      <ReviewsView {...reviews} />
    </>
  );
}
