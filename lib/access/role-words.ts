import { ROLES, type Role } from "./roles";

export const ROLE_WORDS: Record<Role, { label: string; duties: string }> = {
  worker: { label: "Worker", duties: "Works the alerts on their own cases" },
  supervisor: { label: "Supervisor", duties: "Oversees a unit, or the whole office" },
  manager: { label: "Manager", duties: "Reads agency-wide reports, and opens no case" },
  admin: { label: "Admin", duties: "Manages users, settings and files, and opens no case" },
  auditor: { label: "Auditor", duties: "Reads cases and the audit log, and changes nothing" },
};

/** "Worker, Supervisor" */
export function describeRoles(roles: readonly Role[]): string {
  return ROLES.filter((role) => roles.includes(role))
    .map((role) => ROLE_WORDS[role].label)
    .join(", ");
}
