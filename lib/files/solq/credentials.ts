import { readFile } from "node:fs/promises";
import { type SecureContext, createSecureContext } from "node:tls";
import { Refusal } from "@/lib/core/values/refusal";

export interface Credentials {
  token: string | undefined;
  /** The client certificate, and the authority to trust in place of the public ones. */
  secureContext: SecureContext;
}

function variable(name: string): string | undefined {
  return process.env[`MATCHDESK_SOLQ_${name}`]?.trim() || undefined;
}

async function fileIn(name: string): Promise<string | undefined> {
  const path = variable(name);
  if (!path) return undefined;
  try {
    return await readFile(/* turbopackIgnore: true */ path, "utf8");
  } catch {
    throw new Refusal(`The file that MATCHDESK_SOLQ_${name} names cannot be read.`);
  }
}

/** Read for each query, so that a renewed token or certificate needs no restart. */
export async function loadCredentials(): Promise<Credentials> {
  const token = (variable("TOKEN") ?? (await fileIn("TOKEN_FILE")))?.trim();
  const [cert, key, ca] = await Promise.all(["CERT_FILE", "KEY_FILE", "CA_FILE"].map(fileIn));
  if (token && !/^[!-~]+$/.test(token)) {
    throw new Refusal("The SOLQ token must be one line of plain characters, without spaces.");
  }
  if (Boolean(cert) !== Boolean(key)) {
    throw new Refusal("MATCHDESK_SOLQ_CERT_FILE and MATCHDESK_SOLQ_KEY_FILE must both be set.");
  }
  if (!token && !cert) {
    throw new Refusal("SOLQ has no token or client certificate yet. An admin must add one.");
  }
  try {
    return { token, secureContext: createSecureContext({ cert, key, ca }) };
  } catch {
    throw new Refusal("The SOLQ certificate and key must be a pair of PEM files, unencrypted.");
  }
}
