import "server-only";
import type { CookieOption } from "next-auth";
import { fingerprint } from "@/lib/access/encryption";
import { keys } from "@/lib/access/keys";

declare module "next-auth/jwt" {
  interface JWT {
    sessionId: string;
  }
}

export function sessionSecret(): string {
  return keys().session.export().toString("hex");
}

/** Browsers share cookies between a host's ports, so each installation names its own. */
export function authCookie(
  purpose: "session" | "csrf" | "callback" | "state" | "pkce" | "nonce",
): CookieOption {
  const secure = /^https:/i.test(process.env.NEXTAUTH_URL ?? "");
  const installation = fingerprint("cookie name").toString("hex", 0, 4);
  return {
    name: `${secure ? "__Host-" : ""}matchdesk-${installation}.${purpose}`,
    options: { httpOnly: true, sameSite: "lax", path: "/", secure },
  };
}
