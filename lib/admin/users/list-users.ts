import { type Actor, requirePermission } from "@/lib/access/actor";
import { agreementLapsed } from "@/lib/access/load-actor";
import type { Role } from "@/lib/access/roles";
import { isLocked } from "@/lib/access/sign-in/lockout";
import { type TaxAuthorization, taxAuthorization } from "@/lib/casework/tax-data/authorization";
import type { Day } from "@/lib/core/values/day";
import type { User, UserStatus } from "@/lib/generated/prisma/client";
import { loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";

export interface ListedUser {
  username: string;
  name: string;
  roles: Role[];
  /** For an expected user, where most of their cases are. */
  office: string | null;
  unit: string | null;
  status: UserStatus;
  /** By password, or through the agency's provider. */
  canSignIn: boolean;
  hasSecondFactor: boolean;
  locked: boolean;
  agreementUntil: Day | null;
  agreementLapsed: boolean;
  /** A link to set a password is out, and still works. */
  hasLink: boolean;
  cases: number;
  lastSignInAt: Date | null;
  taxAuthorization: TaxAuthorization;
}

interface UserList {
  users: ListedUser[];
  /** Every office, with or without staff. */
  offices: string[];
}

export async function listUsers(actor: Actor): Promise<UserList> {
  requirePermission(actor, "users.manage");
  const { today } = await loadPolicyAndDate();
  const [users, offices, expectedAt] = await Promise.all([
    db().user.findMany({
      // Someone whom the caseload no longer names is no longer expected.
      where: { OR: [{ status: { not: "expected" } }, { cases: { some: {} } }] },
      include: {
        _count: {
          select: { cases: true, invitations: { where: { expiresAt: { gt: new Date() } } } },
        },
      },
      orderBy: [{ status: "asc" }, { name: "asc" }, { username: "asc" }],
    }),
    db().office.findMany({ orderBy: { name: "asc" } }),
    db().case.groupBy({
      by: ["workerName", "officeId"],
      where: { worker: { status: "expected" }, officeId: { not: null } },
      orderBy: { _count: { id: "desc" } },
    }),
  ]);

  function officeOf({ username, officeId }: User): string | null {
    const id = officeId ?? expectedAt.find((each) => each.workerName === username)?.officeId;
    return offices.find((office) => office.id === id)?.name ?? null;
  }

  return {
    offices: offices.map((office) => office.name),
    users: users.map((user) => ({
      username: user.username,
      name: user.name,
      roles: user.roles,
      office: officeOf(user),
      unit: user.unit,
      status: user.status,
      canSignIn: (user.passwordHash ?? user.oidcSubject) !== null,
      hasSecondFactor: (user.encryptedTotp ?? user.oidcSubject) !== null,
      locked: isLocked(user),
      agreementUntil: fromDbDate(user.agreementUntil),
      agreementLapsed: agreementLapsed(user, today),
      hasLink: user._count.invitations > 0,
      cases: user._count.cases,
      lastSignInAt: user.lastSignInAt,
      taxAuthorization: taxAuthorization(fromDbDate(user.taxAccessUntil), today),
    })),
  };
}
