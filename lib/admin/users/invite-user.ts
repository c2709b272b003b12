import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { Refusal } from "@/lib/core/values/refusal";
import { lockAccount } from "./accounts";
import { createLink, revokeLinks } from "./links";

/** Replaces the user's link to set a password. An old password works until the link is used. */
export async function inviteUser(actor: Actor, username: string): Promise<string> {
  requirePermission(actor, "users.manage");
  return withAudit(actor, async (tx, audit) => {
    const user = await lockAccount(tx, username);
    if (user.status !== "active") throw new Refusal("Reactivate this user first.");
    await revokeLinks(tx, user.id);
    audit("user.invited", { user: user.username });
    return createLink(tx, user.id);
  });
}
