import { type Actor, operator } from "@/lib/access/actor";
import type { Permission } from "@/lib/access/roles";
import type { Day } from "@/lib/core/values/day";
import { now } from "@/lib/platform/clock";
import { db } from "@/lib/platform/database";
import type { Scope } from "./scopes";
import { hashSecret } from "./secret";

export interface TokenUse {
  actor: Actor;
  scopes: Scope[];
  revoked: boolean;
  expired: boolean;
  /** In the token's current minute, this one included. */
  requests: number;
  secondsLeft: number;
}

/** What a scope allows in the use cases that the API shares with the screens. */
const GRANTS: Partial<Record<Scope, Permission>> = {
  "caseload:write": "caseload.import",
  "files:write": "files.import",
};

/** Finds a token and counts a request in one statement, so that all web processes share the count. */
export async function countUse(secret: string, today: Day): Promise<TokenUse | undefined> {
  const [token] = await db().$queryRaw<(Omit<TokenUse, "actor"> & { name: string })[]>`
    UPDATE api_token
    SET requests = CASE WHEN minute_ends > now() THEN requests + 1 ELSE 1 END,
        minute_ends = CASE WHEN minute_ends > now() THEN minute_ends ELSE now() + '1 minute' END,
        last_used_at = ${now()}
    WHERE secret_hash = ${hashSecret(secret)}
    RETURNING name, scopes, requests, revoked_on IS NOT NULL AS revoked,
              expires_on < ${today}::text::date AS expired,
              least(60, ceil(extract(epoch FROM minute_ends - now())))::int AS "secondsLeft"`;
  if (!token) return undefined;
  const { name, ...use } = token;
  const granted = use.scopes.flatMap((scope) => GRANTS[scope] ?? []);
  return { ...use, actor: { ...operator("token", name), roles: [], granted } };
}
