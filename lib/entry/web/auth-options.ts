import "server-only";
import type { NextAuthOptions, User } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import type { OAuthConfig } from "next-auth/providers/oauth";
import { endSession } from "@/lib/access/sign-in/end-session";
import { LONGEST_SESSION_MS } from "@/lib/access/sign-in/find-session";
import { type ProviderSettings, providerSettings } from "@/lib/access/sign-in/provider";
import { startProviderSession, startSession } from "@/lib/access/sign-in/start-session";
import { log } from "@/lib/platform/log";
import { authCookie, sessionSecret } from "./session-cookie";

declare module "next-auth" {
  interface User {
    /** Null when the provider vouched for someone who has no account here. */
    sessionId: string | null;
  }
}

function text(value: unknown): string {
  return typeof value === "string" ? value : "";
}

async function authorize(typed?: Record<"username" | "password", unknown>): Promise<User | null> {
  try {
    const sessionId = await startSession(text(typed?.username), text(typed?.password));
    return sessionId ? { id: sessionId, sessionId } : null;
  } catch (err) {
    log.error({ err }, "A sign-in could not be checked");
    // next-auth sends the message of whatever is thrown to the browser.
    throw new Error("Unavailable");
  }
}

function agencyProvider({
  issuer,
  claim,
  ...client
}: ProviderSettings): OAuthConfig<Record<string, unknown>> {
  return {
    ...client,
    id: "agency",
    name: "Agency",
    type: "oauth",
    wellKnown: `${issuer}/.well-known/openid-configuration`,
    // Whoever finds a hidden screen must not get in on the provider's memory of the last user.
    authorization: { params: { scope: "openid profile email", prompt: "login" } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    async profile(claims) {
      const id = text(claims.sub);
      return { id, sessionId: await startProviderSession(text(claims[claim]), id) };
    },
  };
}

/** Made for each request, since the key is not there when the application is built. */
export function authOptions(): NextAuthOptions {
  const provider = providerSettings();
  return {
    secret: sessionSecret(),
    session: { strategy: "jwt", maxAge: LONGEST_SESSION_MS / 1000 },
    cookies: {
      sessionToken: authCookie("session"),
      csrfToken: authCookie("csrf"),
      callbackUrl: authCookie("callback"),
      state: authCookie("state"),
      pkceCodeVerifier: authCookie("pkce"),
      nonce: authCookie("nonce"),
    },
    pages: { signIn: "/sign-in", signOut: "/", error: "/sign-in" },
    providers: [
      CredentialsProvider({ credentials: { username: {}, password: {} }, authorize }),
      ...(provider ? [agencyProvider(provider)] : []),
    ],
    callbacks: {
      signIn: ({ user }) => user.sessionId !== null,
      jwt: ({ token, user }) => (user ? { sessionId: user.sessionId! } : token),
    },
    events: { signOut: ({ token }) => endSession(token.sessionId) },
    logger: {
      error: (code, cause) => log.error({ code, err: cause }, "next-auth reported an error"),
      warn: (code) => log.debug({ code }, "next-auth gave a warning"),
    },
  };
}
