import { type Actor, can, requirePermission } from "@/lib/access/actor";
import { recordAccess } from "@/lib/access/audit";
import { type Day, addDays } from "@/lib/core/values/day";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import type { AccessReview } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import { type ReviewLine, openReviewLines } from "./review-lines";

interface FinishedReview {
  id: number;
  finishedOn: Day;
  finishedBy: string;
  lines: ReviewLine[];
}

interface AccessReviews {
  today: Day;
  /** Today, until there has been a first review. */
  dueOn: Day;
  open: ReviewLine[];
  /** The actor's user name, if they may decide. */
  reviewer: string | null;
  /** Newest first. */
  finished: FinishedReview[];
}

function toFinished(row: AccessReview): FinishedReview {
  return { ...row, finishedOn: fromDbDate(row.finishedOn), lines: row.lines as ReviewLine[] };
}

export async function viewAccessReviews(actor: Actor): Promise<AccessReviews> {
  requirePermission(actor, "access-reviews.view");
  const { policy, today } = await loadPolicyAndDate();
  const finished = (await db().accessReview.findMany({ orderBy: { id: "desc" } })).map(toFinished);
  return {
    today,
    dueOn: finished[0] ? addDays(finished[0].finishedOn, policy.accessReviewDays) : today,
    open: await openReviewLines(db(), { policy, today }),
    reviewer: can(actor, "users.manage") ? actor.username : null,
    finished,
  };
}

export async function viewAccessReview(actor: Actor, id: unknown): Promise<FinishedReview> {
  requirePermission(actor, "access-reviews.view");
  const row = await db().accessReview.findUnique({ where: { id: parseId(id) } });
  if (!row) throw new NotFound("There is no such review.");
  await recordAccess(actor, "report.viewed", { report: "Access review", reviewId: row.id });
  return toFinished(row);
}
