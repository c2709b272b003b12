import { type Actor, requirePermission } from "@/lib/access/actor";
import { withAudit } from "@/lib/access/audit";
import { UNLOCKED } from "@/lib/access/sign-in/lockout";
import { Refusal } from "@/lib/core/values/refusal";
import { lockAccount } from "./accounts";

export async function unlockUser(actor: Actor, username: string): Promise<void> {
  requirePermission(actor, "users.manage");
  await withAudit(actor, async (tx, audit) => {
    const user = await lockAccount(tx, username);
    await tx.user.update({ where: { id: user.id }, data: UNLOCKED });
    audit("user.unlocked", { user: user.username });
  });
}

/** For a lost phone, or a new identity at the agency's provider. The user is signed out. */
export async function resetSecondFactor(actor: Actor, username: string): Promise<void> {
  requirePermission(actor, "users.manage");
  await withAudit(actor, async (tx, audit) => {
    const { id, username: user } = await lockAccount(tx, username);
    if (user === actor.username) throw new Refusal("Another admin must reset your second factor.");
    const data = { encryptedTotp: null, totpStep: null, recoveryCodes: [], oidcSubject: null };
    await tx.user.update({ where: { id }, data });
    await tx.session.deleteMany({ where: { userId: id } });
    audit("user.factor-reset", { user });
  });
}
