import "server-only";
import type { Actor } from "@/lib/access/actor";
import { Forbidden, NotFound, Refusal } from "@/lib/core/values/refusal";
import { log } from "@/lib/platform/log";
import type { ActionFailure } from "./action-result";
import { signedInActor } from "./session";

function failure(status: number, error: string): Response {
  return Response.json({ ok: false, error, fields: {} } satisfies ActionFailure, { status });
}

function statusOf(refusal: Refusal): number {
  if (refusal instanceof Forbidden) return 403;
  return refusal instanceof NotFound ? 404 : 422;
}

/** Next makes this check for server actions, but not for route handlers. */
function comesFromAnotherSite({ method, headers }: Request): boolean {
  const origin = headers.get("origin");
  if (headers.get("sec-fetch-site") === "cross-site") return true;
  if (method === "GET" || origin === null) return false;
  const host = headers.get("x-forwarded-host") ?? headers.get("host");
  return !URL.canParse(origin) || new URL(origin).host !== host;
}

/** The body of a route handler that acts for the signed-in user. */
export async function runRoute(
  request: Request,
  work: (actor: Actor) => Promise<Response>,
): Promise<Response> {
  try {
    if (comesFromAnotherSite(request)) return failure(403, "The request came from another site.");
    const actor = await signedInActor();
    if (!actor) return failure(401, "You are signed out. Sign in, then try again.");
    return await work(actor);
  } catch (error) {
    if (error instanceof Refusal) return failure(statusOf(error), error.message);
    log.error({ err: error }, "A request failed");
    return failure(500, "Something went wrong on the server. Try again.");
  }
}
