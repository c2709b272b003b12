import type { User } from "@/lib/generated/prisma/client";
import { ROLES, type Role, rolesAllow } from "./roles";

export const WORKING_ROLES: Role[] = ROLES.filter((role) => rolesAllow([role], "alerts.work"));

/** Whether a user can be given alerts. One whose account is still to come can. */
export function isAlertOwner({ status, roles }: Pick<User, "status" | "roles">): boolean {
  return status === "expected" || (status === "active" && rolesAllow(roles, "alerts.work"));
}

/** The same in SQL. */
export function canOwnAlerts(user: string): string {
  return `(${user}.status = 'expected'
    OR (${user}.status = 'active' AND ${user}.roles && '{${WORKING_ROLES.join()}}'))`;
}
