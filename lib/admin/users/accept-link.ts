import { z } from "zod";
import { withAudit } from "@/lib/access/audit";
import { acceptPassword, storePassword } from "@/lib/access/sign-in/set-password";
import { parseInput, refuseFields } from "@/lib/core/values/input";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { type Tx, db } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { linkOwner, revokeLinks } from "./links";
import { nameInput, usernameInput } from "./user-input";

export interface AcceptLinkInput {
  token: string;
  password: string;
  repeated: string;
  /** Only the first admin chooses these. */
  username?: string;
  name?: string;
}

const firstAdminInput = z.object({ username: usernameInput, name: nameInput });

/** Someone named in a caseload that was imported beforehand may become the admin. */
async function createFirstAdmin(tx: Tx, who: z.output<typeof firstAdminInput>): Promise<void> {
  const where = { username: who.username };
  const existing = await tx.user.findUnique({ where });
  if (existing && existing.status !== "expected") {
    throw refuseFields({ username: "This user name is taken." });
  }
  const admin = { ...who, status: "active" as const, roles: ["admin" as const] };
  await tx.user.upsert({ where, create: admin, update: admin });
}

/** Sets the password, uses up the link and ends the user's sessions. Returns the user name. */
export async function acceptLink(input: AcceptLinkInput): Promise<string> {
  const owner = await linkOwner(db(), input.token);
  const { username, name } = owner ?? parseInput(firstAdminInput, input);
  const { policy } = await loadPolicyAndDate();
  const passwordHash = await acceptPassword(input, owner ?? { username }, policy);

  await withAudit({ username }, async (tx, audit) => {
    await lock(tx, "users");
    // Again, now that it is our turn: the link may just have been used.
    await linkOwner(tx, input.token);
    await revokeLinks(tx, owner?.id ?? null);
    if (!owner) {
      await createFirstAdmin(tx, { username, name });
      audit("user.added", { user: username, roles: ["admin"] });
    }
    await storePassword(tx, username, passwordHash, policy);
    await tx.session.deleteMany({ where: { user: { username } } });
    audit("user.password-set");
  });
  return username;
}
