import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { rolesAllow } from "@/lib/access/roles";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import { parseInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import { lockAccount, requireAnotherAdmin } from "./accounts";
import { type UserInput, placeNamed, userInput } from "./user-input";

/** The user name says whom to change, and never changes itself. */
export async function changeUser(actor: Actor, input: UserInput): Promise<void> {
  requirePermission(actor, "users.manage");
  const wanted = parseInput(userInput, input);
  const { username, name, roles, agreementUntil } = wanted;
  const { today } = await loadPolicyAndDate();

  await withAudit(actor, async (tx, audit) => {
    const user = await lockAccount(tx, username);
    const place = await placeNamed(tx, wanted);
    const access = {
      ...(roles.toSorted().join() !== user.roles.toSorted().join() && { roles }),
      ...(place.officeId !== user.officeId && { office: wanted.office }),
      ...(place.unit !== user.unit && { unit: place.unit }),
      ...(agreementUntil &&
        agreementUntil !== fromDbDate(user.agreementUntil) && { agreementUntil }),
    };
    const changesAccess = Object.keys(access).length > 0;
    if (changesAccess && username === actor.username) {
      throw new Refusal("Another admin must change your roles, office, unit or agreement.");
    }
    if (!roles.includes("admin")) await requireAnotherAdmin(tx, user);
    if (!changesAccess && name === user.name) return;

    await tx.user.update({
      where: { username },
      data: { name, roles, ...place, agreementUntil: toDbDate(agreementUntil) ?? undefined },
    });
    if (rolesAllow(roles, "alerts.work") !== rolesAllow(user.roles, "alerts.work")) {
      await reassignAlerts(tx, { worker: user.username }, today);
    }
    audit("user.changed", { user: username, ...(name !== user.name && { name }), ...access });
  });
}
