import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { rolesAllow } from "@/lib/access/roles";
import { latestAuthorizedDay } from "@/lib/casework/tax-data/authorization";
import { formatDate } from "@/lib/core/values/day";
import { dayInput, parseInput, refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { fromDbDate, toDbDate } from "@/lib/platform/dates";
import { lockAccount } from "./accounts";

const input = z.object({ username: z.string(), until: dayInput("The last day").nullable() });

/** Grants or renews a user's authorization for federal tax data. A null `until` ends it. */
export async function authorizeUser(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "users.manage");
  const { username, until } = parseInput(input, given);
  const { today } = await loadPolicyAndDate();
  const latest = latestAuthorizedDay(today);
  if (until && (until < today || until > latest)) {
    throw refuseFields({ until: `The last day must be from today to ${formatDate(latest)}.` });
  }

  await withAudit(actor, async (tx, audit) => {
    const user = await lockAccount(tx, username);
    if (user.username === actor.username) {
      throw new Refusal("Another admin must change your own authorization.");
    }
    if (until && (user.status !== "active" || !rolesAllow(user.roles, "alerts.work"))) {
      throw new Refusal("Only an active worker or supervisor can be authorized for tax data.");
    }
    const before = fromDbDate(user.taxAccessUntil);
    if (before === until) return;
    await tx.user.update({ where: { id: user.id }, data: { taxAccessUntil: toDbDate(until) } });
    audit("tax.authorized", { user: user.username, before, until });
  });
}
