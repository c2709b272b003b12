import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { Refusal } from "@/lib/core/values/refusal";
import { countOf } from "@/lib/core/values/words";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { toDbDate } from "@/lib/platform/dates";
import { lock } from "@/lib/platform/locks";
import { openReviewLines } from "./review-lines";

/** An agency's only admin may finish without their own account, and the record says so. */
export async function finishReview(actor: Actor): Promise<number> {
  requirePermission(actor, "users.manage");
  const now = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    await lock(tx, "users");
    const lines = await openReviewLines(tx, now);
    const undecided = lines.filter((line) => !line.decided);
    const others = undecided.filter((line) => line.username !== actor.username).length;
    if (others > 0) throw new Refusal(`Decide on ${countOf(others, "more account")} first.`);
    const admins = await tx.user.count({ where: { status: "active", roles: { has: "admin" } } });
    if (undecided.length > 0 && admins > 1) {
      throw new Refusal("Another admin must review your own access first.");
    }

    const { id } = await tx.accessReview.create({
      data: { finishedOn: toDbDate(now.today), finishedBy: actor.username, lines },
    });
    await tx.accessDecision.deleteMany();
    const removed = lines.filter((line) => line.decided?.decision === "remove").length;
    const counts = { accounts: lines.length, removed, notReviewed: undecided.length };
    audit("access.reviewed", { reviewId: id, ...counts });
    return id;
  });
}
