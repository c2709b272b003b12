import {
  type Bytes,
  decryptJson,
  decryptText,
  encryptJson,
  fingerprint,
  hashSsn,
} from "@/lib/access/encryption";
import { type Claim, type Question, identityOf } from "@/lib/core/exchanges/sves/request-edits";
import type { RequestKind } from "@/lib/core/exchanges/sves/request-kinds";
import { svesCodeOfState } from "@/lib/core/exchanges/sves/state-codes";
import type { Program } from "@/lib/core/rules/programs";
import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import { Refusal } from "@/lib/core/values/refusal";
import { stateName } from "@/lib/core/values/states";

/** Working days that SSA gets before a request counts as unanswered. */
export const ANSWER_DAYS = 3;

export interface PersonAskedAbout {
  lastName: string;
  firstName: string | null;
  middleName: string | null;
  dob: Day;
  sex: string | null;
  encryptedSsn: Uint8Array | null;
  programs: Program[];
}

export function toQuestion(
  subject: PersonAskedAbout,
  kind: RequestKind,
  claim: Claim | null,
): Question {
  return { ...subject, ssn: decryptText(subject.encryptedSsn), kind, claim };
}

export function encryptClaim(claim: Claim | null): Bytes | null {
  return claim && encryptJson(claim);
}

export function decryptClaim(encrypted: Uint8Array | null): Claim | null {
  return encrypted && decryptJson<Claim>(encrypted);
}

/** What is kept of a question that went out. */
export function tracesOf(question: Question): { ssnHash: Bytes | null; identityDigest: Bytes } {
  const identity = identityOf(question);
  return {
    ssnHash: identity.ssn === null ? null : hashSsn(identity.ssn),
    identityDigest: fingerprint(JSON.stringify(identity)),
  };
}

export function requireStateCode({ state }: Policy): string {
  if (!state) {
    throw new Refusal("SSA must be told which state is asking. An admin sets State in Settings.");
  }
  const code = svesCodeOfState(state);
  if (!code) throw new Refusal(`SSA has no SVES code for ${stateName(state)}.`);
  return code;
}
