import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { deactivateUser } from "@/lib/admin/users/deactivate-user";
import { usernameInput } from "@/lib/admin/users/user-input";
import { parseInput } from "@/lib/core/values/input";
import { NotFound, Refusal, Stale } from "@/lib/core/values/refusal";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { toDbDate } from "@/lib/platform/dates";
import { lock } from "@/lib/platform/locks";
import { describeAccess } from "./review-lines";

const input = z.object({
  username: usernameInput,
  decision: z.enum(["keep", "remove"], "Choose keep or remove."),
  /** As the reviewer saw it. */
  access: z.string("Say what access was reviewed."),
});

/** Removing deactivates the account at once. */
export async function decideAccess(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "users.manage");
  const { username, decision, access } = parseInput(input, given);
  if (username === actor.username) throw new Refusal("Another admin must review your own access.");
  const user = await db().user.findUnique({
    where: { username, status: "active" },
    include: { office: true },
  });
  if (!user) throw new NotFound("There is no active account with this user name.");
  if (describeAccess(user) !== access)
    throw new Stale("This user's access has changed. Look again.");
  if (decision === "remove") await deactivateUser(actor, username);

  const decidedOn = toDbDate((await loadPolicyAndDate()).today);
  const data = { username, access, decision, decidedBy: actor.username, decidedOn };
  await withAudit(actor, async (tx, audit) => {
    await lock(tx, "users");
    await tx.accessDecision.upsert({ where: { username }, create: data, update: data });
    audit("access.decided", { user: username, decision, access });
  });
}
