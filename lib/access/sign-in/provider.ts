import { Refusal } from "@/lib/core/values/refusal";

export interface ProviderSettings {
  issuer: string;
  clientId: string;
  clientSecret: string;
  /** The claim that holds the Matchdesk user name. */
  claim: string;
}

const SAFE_ISSUER = /^(?:https:\/\/|http:\/\/(?:localhost|127\.0\.0\.1)(?:[:/]|$))/;

/**
 * The agency's OIDC provider. It is set in the environment and not in the browser, because an admin
 * who could name a provider could sign in as anyone.
 */
export function providerSettings(): ProviderSettings | null {
  const read = (name: string): string => process.env[`MATCHDESK_OIDC_${name}`]?.trim() ?? "";
  const [issuer, clientId, clientSecret] = [
    read("ISSUER"),
    read("CLIENT_ID"),
    read("CLIENT_SECRET"),
  ];
  if (!issuer) return null;
  if (!SAFE_ISSUER.test(issuer) || !clientId || !clientSecret) {
    throw new Refusal(
      "MATCHDESK_OIDC_ISSUER must start with https://, and needs MATCHDESK_OIDC_CLIENT_ID and MATCHDESK_OIDC_CLIENT_SECRET.",
    );
  }
  const claim = read("USERNAME_CLAIM") || "preferred_username";
  return { issuer: issuer.replace(/\/$/, ""), clientId, clientSecret, claim };
}
