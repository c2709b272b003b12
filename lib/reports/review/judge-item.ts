import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { encryptText } from "@/lib/access/encryption";
import { noteInput } from "@/lib/casework/alerts/change-alert";
import { reopenAlert } from "@/lib/casework/alerts/reopen-alert";
import { reopenCleared } from "@/lib/casework/cleared/reopen-cleared";
import { blankAsNull, idInput, parseInput, refuseFields, tickInput } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import { db } from "@/lib/platform/database";
import { reviewScope } from "./review-scope";

const input = z.object({
  itemId: idInput,
  verdict: z.enum(["right", "wrong"]),
  sendBack: tickInput,
  note: blankAsNull(noteInput("The note")),
});

const JUDGED = "Someone has already reviewed this one.";

/** Sending back reopens the alert, or makes an alert of the cleared result. */
export async function judgeItem(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "alerts.supervise");
  const { itemId, verdict, sendBack, note } = parseInput(input, given);
  const item = await db().reviewItem.findFirst({
    where: { id: itemId, AND: reviewScope(actor, "change") },
  });
  if (!item) throw new NotFound("There is no such item.");
  if (item.right !== null) throw new Refusal(JUDGED);
  if (item.worker === actor.username)
    throw new Refusal("Another supervisor must review your own work.");
  const right = verdict === "right";
  if (!right && !note) throw refuseFields({ note: "Say what is wrong." });

  // First, because it can be refused, and then nothing should be marked either.
  if (!right && sendBack) {
    await (item.alertId
      ? reopenAlert(actor, { alertId: item.alertId, note })
      : reopenCleared(actor, { resultId: Number(item.clearedId), note }));
  }
  await withAudit(actor, async (tx, audit) => {
    const { count } = await tx.reviewItem.updateMany({
      where: { id: itemId, right: null },
      data: { right, reviewedBy: actor.username, encryptedNote: encryptText(note) },
    });
    if (count === 0) throw new Refusal(JUDGED);
    audit("review.judged", { sampleId: item.sampleId, itemId, verdict });
  });
}
