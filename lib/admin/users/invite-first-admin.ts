import { operator } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { hasAdmin } from "./accounts";
import { createLink } from "./links";

/** The path of a one-time link that creates an admin, or null when one can already sign in. */
export function inviteFirstAdmin(): Promise<string | null> {
  return withAudit(operator("system", "start"), async (tx, audit) => {
    if (await hasAdmin(tx)) return null;
    audit("user.invited", { firstAdmin: true });
    return createLink(tx, null);
  });
}
