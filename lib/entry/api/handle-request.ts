import { z } from "zod";
import { recordAccess } from "@/lib/access/audit";
import { type TokenUse, countUse } from "@/lib/admin/tokens/count-use";
import { Forbidden, NotFound, Refusal } from "@/lib/core/values/refusal";
import { type PolicyAndDate, loadPolicyAndDate } from "@/lib/platform/current-policy";
import { log } from "@/lib/platform/log";
import { isDatabaseReady } from "@/lib/platform/readiness";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { OPENAPI_PATH, openApiDocument } from "./openapi";
import { Problem, problemResponse, statusOf, tryLater } from "./problem";
import { parseFields, queryOf, readJson } from "./read-request";

const OUTAGE_SECONDS = 15;
const NO_QUERY = z.strictObject({});

function unauthorized(cause: string): Problem {
  return new Problem(401, cause, { "www-authenticate": "Bearer" });
}

function requireMethod(request: Request, allowed: string): void {
  if (allowed === (request.method === "HEAD" ? "GET" : request.method)) return;
  throw new Problem(405, `This path takes only ${allowed}.`, { allow: allowed });
}

function findEndpoint(path: string): { endpoint: Endpoint; id: string | undefined } {
  for (const endpoint of ENDPOINTS) {
    const match = new RegExp(`^${endpoint.path.replace("{id}", "([^/]+)")}$`).exec(path);
    if (match) return { endpoint, id: match[1] };
  }
  throw new NotFound(`There is no such path. /api/v1${OPENAPI_PATH} lists them.`);
}

/** Only the header counts. A browser's cookie is no token, so no other site can make a call. */
async function identify(request: Request): Promise<{ token: TokenUse; now: PolicyAndDate }> {
  const secret = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (!secret) throw unauthorized("Send a token, as the header Authorization: Bearer TOKEN.");
  const now = await loadPolicyAndDate();
  const token = await countUse(secret, now.today);
  if (!token) throw unauthorized("There is no such token.");
  return { token, now };
}

function admit(token: TokenUse, { scope }: Endpoint, limit: number): void {
  if (token.revoked) throw unauthorized("This token was revoked.");
  if (token.expired) throw unauthorized("This token has expired.");
  if (token.requests > limit) {
    throw tryLater(429, `A token may make ${limit} requests a minute.`, token.secondsLeft);
  }
  if (!token.scopes.includes(scope)) throw new Forbidden(`This token lacks the scope ${scope}.`);
}

async function answer(request: Request, path: string): Promise<Response> {
  if (path === OPENAPI_PATH) {
    requireMethod(request, "GET");
    return Response.json(openApiDocument());
  }
  const { endpoint, id } = findEndpoint(path);
  requireMethod(request, endpoint.method);
  const { token, now } = await identify(request);
  const { actor } = token;
  const limit = now.policy.apiRequestsPerMinute;
  try {
    admit(token, endpoint, limit);
    const query = parseFields(endpoint.query ?? NO_QUERY, queryOf(request));
    const body = endpoint.body && parseFields(endpoint.body, await readJson(request));
    const result = await endpoint.run({ actor, now, request, id, query, body });
    const { status, textType } = endpoint;
    if (!textType) return Response.json(result, { status });
    return new Response(String(result), { status, headers: { "content-type": textType } });
  } catch (error) {
    // Past the limit only the first is logged, or a runaway client would fill the log.
    if (error instanceof Refusal && token.requests <= limit + 1) {
      const call = `${endpoint.method} ${endpoint.path}`;
      await recordAccess(actor, "api.refused", { call, status: statusOf(error) });
    }
    throw error;
  }
}

/** Answers any request under /api/v1. `path` is what follows that. */
export async function handleRequest(request: Request, path: string): Promise<Response> {
  try {
    return await answer(request, path);
  } catch (err) {
    if (err instanceof Refusal) return problemResponse(err);
    log.error({ err }, "An API request failed");
    return problemResponse(
      (await isDatabaseReady())
        ? new Problem(500, "Something went wrong on the server. Try again.")
        : tryLater(503, "The database does not answer. Try again.", OUTAGE_SECONDS),
    );
  }
}
