import { parseInput } from "@/lib/core/values/input";
import { NotFound, Refusal } from "@/lib/core/values/refusal";
import type { Prisma, User } from "@/lib/generated/prisma/client";
import type { Tx } from "@/lib/platform/database";
import { lock } from "@/lib/platform/locks";
import { usernameInput } from "./user-input";

const ADMIN_WHO_CAN_SIGN_IN: Prisma.UserWhereInput = {
  status: "active",
  roles: { has: "admin" },
  OR: [{ passwordHash: { not: null } }, { oidcSubject: { not: null } }],
};

/** Changes to users take turns, so that two admins cannot remove each other at once. */
export async function lockAccount(tx: Tx, typedName: string): Promise<User> {
  const username = parseInput(usernameInput, typedName);
  await lock(tx, "users");
  const user = await tx.user.findUnique({ where: { username, status: { not: "expected" } } });
  if (!user) throw new NotFound("There is no account with this user name.");
  return user;
}

export async function hasAdmin(tx: Tx): Promise<boolean> {
  return (await tx.user.count({ where: ADMIN_WHO_CAN_SIGN_IN })) > 0;
}

/** Call it before `user` stops being an admin. */
export async function requireAnotherAdmin(tx: Tx, user: User): Promise<void> {
  if (user.status !== "active" || !user.roles.includes("admin")) return;
  const others = await tx.user.count({ where: { ...ADMIN_WHO_CAN_SIGN_IN, id: { not: user.id } } });
  if (others === 0) throw new Refusal("This is the last admin who can sign in. Add another first.");
}
