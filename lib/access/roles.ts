export const ROLES = ["worker", "supervisor", "manager", "admin", "auditor"] as const;

export type Role = (typeof ROLES)[number];

const HOLDERS = {
  "clients.view": ["worker", "supervisor", "auditor"],
  "clients.edit": ["worker", "supervisor"],
  "people.merge": ["supervisor"],
  "ssn.reveal": ["worker", "supervisor"],
  "ssa.ask": ["worker", "supervisor"],
  "alerts.work": ["worker", "supervisor"],
  "cases.open-other": ["worker"],
  "alerts.take": ["worker"],
  "alerts.supervise": ["supervisor"],
  "reports.view": ["supervisor", "manager", "auditor"],
  /** The alerts and people behind a figure, and review samples. */
  "reports.open": ["supervisor", "auditor"],
  "policy.preview": ["supervisor", "manager", "admin"],
  "files.import": ["supervisor", "admin"],
  /** A caseload file decides who may see which case, all over the agency. */
  "caseload.import": ["admin"],
  "files.withdraw": ["admin"],
  /** An outgoing file holds the SSNs of people all over the agency. */
  "files.send": ["admin"],
  "feeds.manage": ["admin"],
  "mappings.manage": ["admin"],
  "retention.view": ["supervisor", "manager", "admin", "auditor"],
  "holds.clients": ["supervisor"],
  "holds.agency": ["manager"],
  "users.manage": ["admin"],
  "tokens.manage": ["admin"],
  "settings.manage": ["admin"],
  "audit.view": ["auditor"],
  /** Who looked at a person, and cases opened outside a caseload. A supervisor gets their own. */
  "audit.oversee": ["supervisor", "auditor"],
  "access-reviews.view": ["admin", "auditor"],
} satisfies Record<string, Role[]>;

export type Permission = keyof typeof HOLDERS;

export function rolesAllow(roles: readonly Role[], permission: Permission): boolean {
  return HOLDERS[permission].some((role) => roles.includes(role));
}
