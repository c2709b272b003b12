import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { encrypt } from "@/lib/access/encryption";
import { caseScope } from "@/lib/access/scope";
import { noteInput } from "@/lib/casework/alerts/change-alert";
import { idInput, parseInput } from "@/lib/core/values/input";
import { NotFound } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { toDbDate } from "@/lib/platform/dates";

const input = z.object({ caseId: idInput, note: noteInput("What was said") });

/** It changes no alert and stops no clock. */
export async function noteCall(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "alerts.work");
  const { caseId, note } = parseInput(input, given);
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    // Whoever may open the case may have taken the call.
    const members = await tx.membership.findMany({
      where: { caseId, case: caseScope(actor) },
      select: { personId: true },
    });
    if (members.length === 0) throw new NotFound("That case is not on your caseload.");
    await tx.caseCall.create({
      data: {
        caseId,
        calledOn: toDbDate(today),
        notedBy: actor.username,
        encryptedNote: encrypt(note),
      },
    });
    audit("case.call-noted", { caseId, personIds: members.map(({ personId }) => personId) });
  });
}
