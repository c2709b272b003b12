import type { Day } from "@/lib/core/values/day";
import type { Prisma, User } from "@/lib/generated/prisma/client";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { db } from "@/lib/platform/database";
import { fromDbDate } from "@/lib/platform/dates";
import type { Actor } from "./actor";
import { rolesAllow } from "./roles";

export type Account = Prisma.UserGetPayload<{ include: { grants: true } }>;

export function agreementLapsed({ agreementUntil }: User, today: Day): boolean {
  return agreementUntil !== null && fromDbDate(agreementUntil) < today;
}

export function actorOf(user: Account, { policy, today }: PolicyAndDate): Actor {
  const { username, name, roles, officeId, unit, grants } = user;
  const authorized = (fromDbDate(user.taxAccessUntil) ?? "") >= today;
  return {
    username,
    name,
    roles,
    officeId,
    unit,
    seesOffice: policy.officeWideAccess,
    seesTaxData: policy.federalTaxData && authorized && rolesAllow(roles, "alerts.work"),
    openedCases: grants.filter(({ until }) => until > new Date()).map(({ caseId }) => caseId),
    agreementLapsed: agreementLapsed(user, today),
    operator: false,
  };
}

export async function loadActor(username: string): Promise<Actor | null> {
  const [user, now] = await Promise.all([
    db().user.findUnique({ where: { username, status: "active" }, include: { grants: true } }),
    loadPolicyAndDate(),
  ]);
  return user && actorOf(user, now);
}
