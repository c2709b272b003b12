import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { personScope } from "@/lib/access/scope";
import { parseId } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";

/** Destroys the answer, which may be about someone who is not our client. */
export async function dismissException(actor: Actor, givenId: unknown): Promise<void> {
  requirePermission(actor, "alerts.supervise");
  await withAudit(actor, async (tx, audit) => {
    const found = await tx.unmatchedAnswer.findFirst({
      where: { id: parseId(givenId), person: personScope(actor, "change") },
    });
    if (!found) throw new NotFound("There is no such exception.");
    await tx.unmatchedAnswer.deleteMany({ where: { id: found.id } });
    const { fileId, reason, personId } = found;
    audit("exception.dismissed", { fileId, reason, personIds: [personId] });
  });
}
