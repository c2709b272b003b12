import { Forbidden } from "@/lib/core/values/refusal";
import { type Permission, ROLES, type Role, rolesAllow } from "./roles";

/** Whoever is acting. Every use case takes one, and checks it. */
export interface Actor {
  username: string;
  name: string;
  roles: readonly Role[];
  officeId: number | null;
  unit: string | null;
  /** A worker whom policy lets see the whole office's cases. */
  seesOffice: boolean;
  /** Holds a current authorization for federal tax data, and the agency has that data on. */
  seesTaxData: boolean;
  /** Cases outside the caseload that they have lately given a reason to look at. */
  openedCases: readonly number[];
  /** Every case that they may see or change, when that has just been looked up. */
  knownCases?: { view?: number[]; change?: number[] };
  /** Their confidentiality agreement has run out, which leaves them no client data. */
  agreementLapsed: boolean;
  /** A command, a job or a token. It acts for the whole agency, so no caseload binds it. */
  operator: boolean;
  /** What a token may do. It has no roles. */
  granted?: readonly Permission[];
}

/** The colon keeps these names apart from every user name. */
export function operator(kind: "command" | "system" | "token", name: string): Actor {
  const username = `${kind}:${name}`;
  const place = { officeId: null, unit: null, seesOffice: false, seesTaxData: false };
  const limits = { openedCases: [], agreementLapsed: false };
  return { username, name: username, roles: ROLES, operator: true, ...place, ...limits };
}

const WITHOUT_CLIENT_DATA: readonly Permission[] = ["users.manage", "settings.manage"];

export function can(actor: Actor, permission: Permission): boolean {
  if (actor.agreementLapsed && !WITHOUT_CLIENT_DATA.includes(permission)) return false;
  return actor.granted?.includes(permission) ?? rolesAllow(actor.roles, permission);
}

export function requirePermission(actor: Actor, permission: Permission): void {
  if (can(actor, permission)) return;
  throw new Forbidden(
    rolesAllow(actor.roles, permission)
      ? "Your confidentiality agreement has run out. Sign a new one, and have an admin record it."
      : "Your role does not allow this.",
  );
}
