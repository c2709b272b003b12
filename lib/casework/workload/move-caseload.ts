import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { caseScope } from "@/lib/access/scope";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import { assignableBy } from "@/lib/casework/alerts/assign-alert";
import { parseInput, refuseFields, textInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { lock } from "@/lib/platform/locks";

const input = z.object({ from: textInput("Whose cases", 64), to: textInput("Who takes them", 64) });

/** Gives one worker's cases, with their unfinished alerts, to another. Returns how many cases. */
export async function moveCaseload(actor: Actor, given: unknown): Promise<number> {
  requirePermission(actor, "alerts.supervise");
  const { from, to } = parseInput(input, given);
  const { today } = await loadPolicyAndDate();
  return withAudit(actor, async (tx, audit) => {
    // Or the cases could go to someone who is just being deactivated.
    await lock(tx, "users");
    if (
      from === to ||
      !(await tx.user.count({ where: { username: to, ...assignableBy(actor) } }))
    ) {
      throw refuseFields({ to: "Choose another active worker of your team." });
    }
    const moved = await tx.case.updateManyAndReturn({
      where: { workerName: from, AND: caseScope(actor, "change") },
      data: { workerName: to },
      select: { id: true },
    });
    if (moved.length === 0) throw new Refusal("That worker has none of your cases.");
    await reassignAlerts(tx, { caseIds: moved.map(({ id }) => id), from }, today);
    audit("caseload.moved", { from, to, cases: moved.length });
    return moved.length;
  });
}
