import { STAFF } from "./agency";

export type Visitor = (typeof STAFF)[number] | "signed out";

export const ANYONE: Visitor[] = [...STAFF, "signed out"];
export const SIGNED_IN: Visitor[] = [...STAFF];

/** Anyone with such a role, for their own caseload. */
export const CASEWORKERS: Visitor[] = ["worker", "supervisor", "outsider"];
export const READERS: Visitor[] = [...CASEWORKERS, "auditor"];

/** Those who answer for the one case. */
export const ITS_STAFF: Visitor[] = ["worker", "supervisor"];
export const ITS_READERS: Visitor[] = [...ITS_STAFF, "auditor"];

export const WORKERS: Visitor[] = ["worker", "outsider"];
export const SUPERVISOR: Visitor[] = ["supervisor"];
export const ADMIN: Visitor[] = ["admin"];
export const AUDITOR: Visitor[] = ["auditor"];
export const REPORTERS: Visitor[] = ["supervisor", "manager", "auditor"];
export const OVERSEERS: Visitor[] = ["supervisor", "auditor"];
export const PREVIEWERS: Visitor[] = ["supervisor", "manager", "admin"];
export const IMPORTERS: Visitor[] = ["supervisor", "admin"];

/** Who is allowed, and what to try it with. */
export type Rule<T> = readonly [allowed: Visitor[], given?: T | (() => Promise<T>)];
