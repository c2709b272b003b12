import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { rolesAllow } from "@/lib/access/roles";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import type { Day } from "@/lib/core/values/day";
import { refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import type { Tx } from "@/lib/platform/database";
import { lockAccount, requireAnotherAdmin } from "./accounts";
import { revokeLinks } from "./links";

async function handOver(tx: Tx, from: string, successor: string, today: Day): Promise<number> {
  const heir = await lockAccount(tx, successor);
  if (
    heir.username === from ||
    heir.status !== "active" ||
    !rolesAllow(heir.roles, "alerts.work")
  ) {
    throw refuseFields({ successor: "The cases must go to another active worker or supervisor." });
  }
  const moved = await tx.case.updateManyAndReturn({
    where: { workerName: from },
    data: { workerName: heir.username },
    select: { id: true },
  });
  await reassignAlerts(tx, { caseIds: moved.map(({ id }) => id), from }, today);
  return moved.length;
}

/** Ends the user's sessions and links. Their work goes to the successor, or else to Unassigned. */
export async function deactivateUser(
  actor: Actor,
  username: string,
  successor?: string,
): Promise<void> {
  requirePermission(actor, "users.manage");
  const { today } = await loadPolicyAndDate();
  await withAudit(actor, async (tx, audit) => {
    const user = await lockAccount(tx, username);
    if (user.username === actor.username) throw new Refusal("You cannot deactivate yourself.");
    if (user.status !== "active") throw new Refusal("This user is already deactivated.");
    await requireAnotherAdmin(tx, user);

    if (successor?.trim().toLowerCase() === actor.username)
      throw refuseFields({ successor: "Another admin must give you cases." });
    if (successor) {
      const cases = await handOver(tx, user.username, successor, today);
      audit("caseload.moved", { from: user.username, to: successor, cases });
    }
    await tx.user.update({ where: { id: user.id }, data: { status: "inactive" } });
    await tx.session.deleteMany({ where: { userId: user.id } });
    await revokeLinks(tx, user.id);
    await reassignAlerts(tx, { worker: user.username }, today);
    audit("user.deactivated", { user: user.username });
  });
}
