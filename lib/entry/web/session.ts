import "server-only";
import { decode } from "next-auth/jwt";
import { cookies } from "next/headers";
import { cache } from "react";
import type { Actor } from "@/lib/access/actor";
import { actorOf } from "@/lib/access/load-actor";
import { type OpenSession, findSession, noteActivity } from "@/lib/access/sign-in/find-session";
import { authCookie, sessionSecret } from "./session-cookie";

/** The cookie only names the session. Whether it still holds, and as what, is read each request. */
export const currentSession = cache(async (): Promise<OpenSession | null> => {
  const token = (await cookies()).get(authCookie("session").name)?.value;
  // An expired or altered cookie does not decode.
  const claims = await decode({ token, secret: sessionSecret() }).catch(() => null);
  return claims?.sessionId ? findSession(claims.sessionId) : null;
});

/** Null until every step of signing in is done, and while the screen is hidden. */
export const signedInActor = cache(async (): Promise<Actor | null> => {
  const session = await currentSession();
  if (session?.step !== null) return null;
  await noteActivity(session);
  return actorOf(session.user, session);
});
