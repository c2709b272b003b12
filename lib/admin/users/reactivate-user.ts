import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { lockAccount } from "./accounts";

export async function reactivateUser(actor: Actor, username: string): Promise<void> {
  requirePermission(actor, "users.manage");
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const user = await lockAccount(tx, username);
    if (user.status === "active") throw new Refusal("This user is already active.");

    await tx.user.update({ where: { id: user.id }, data: { status: "active" } });
    await reassignAlerts(tx, { worker: user.username }, today);
    audit("user.reactivated", { user: user.username });
  });
}
