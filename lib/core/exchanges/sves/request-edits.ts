import { UNKNOWN_CODE, meaningOf } from "@/lib/core/records/code-table";
import { foldName } from "@/lib/core/rules/names/names";
import type { Program } from "@/lib/core/rules/programs";
import type { Day } from "@/lib/core/values/day";
import { isNeverIssued } from "@/lib/core/values/ssn";
import { BIC } from "../ssa/bic";
import { REQUEST_KINDS, type RequestKind } from "./request-kinds";
import { SVES_REQUEST_LAYOUT } from "./request-layout";

export interface Claim {
  account: string;
  bic: string;
}

/** A request with all that is known of the person. With a claim, the SSN is not sent. */
export interface Question {
  kind: RequestKind;
  claim: Claim | null;
  ssn: string | null;
  lastName: string;
  firstName: string | null;
  middleName: string | null;
  dob: Day;
  sex: string | null;
  programs: readonly Program[];
}

/** How SVES and SOLQ both name a person. */
export interface Identity {
  ssn: string | null;
  claimAccount: string | null;
  bic: string | null;
  lastName: string;
  firstName: string;
  middleInitial: string;
  birthDate: Day;
}

/** "900-12-3456 C1". Null unless it has nine digits and a BIC that names one person. */
export function parseClaim(text: string): Claim | null {
  const compact = text.toUpperCase().replace(/[\s\p{Pd}]/gu, "");
  const [, account, bic] = /^(\d{9})([A-Z][A-Z\d]{0,2})$/.exec(compact) ?? [];
  return account && bic && meaningOf(BIC, bic) !== UNKNOWN_CODE ? { account, bic } : null;
}

/** SSA turns down a name with anything but letters in it (error 400). */
export function identityOf(question: Question): Identity {
  const { claim } = question;
  return {
    ssn: claim ? null : question.ssn,
    claimAccount: claim?.account ?? null,
    bic: claim?.bic ?? null,
    lastName: foldName(question.lastName),
    firstName: foldName(question.firstName ?? ""),
    middleInitial: foldName(question.middleName ?? "").charAt(0),
    birthDate: question.dob,
  };
}

/** Why SSA would turn the request down (SVES/SOLQ Manual 5, 7 and 8A), or null. */
export function faultIn(
  question: Question,
  { today, training }: { today: Day; training: boolean },
): string | null {
  const { kind, claim, programs } = question;
  const { ssn, claimAccount, lastName, firstName, birthDate } = identityOf(question);
  const number = claimAccount ?? ssn;
  if (claim && kind !== "title-ii") {
    return "Under a claim number SSA answers only about Social Security. Ask by SSN.";
  }
  if (number === null) return "The person has no SSN. Add it, or ask by claim number.";
  if (!training && isNeverIssued(number)) {
    return `The ${claim ? "claim number" : "SSN"} is from a range that SSA has never issued.`;
  }
  if (!lastName) return "SSA needs a last name in the letters A to Z.";
  if (!firstName) return "SSA needs a first name in the letters A to Z.";
  if (birthDate > today) return "The birth date is in the future.";
  if (kind === "citizenship" && !programs.includes("MEDICAID")) {
    return "SSA checks citizenship only for Medicaid and CHIP, and this person has no Medicaid.";
  }
  return null;
}

/** The category of a citizenship check, which also takes the first place of the state's code. */
export const CITIZENSHIP = "Z";

function categoryOf(programs: readonly Program[]): string {
  const snap = programs.includes("SNAP");
  if (programs.includes("TANF")) return snap ? "J" : "C";
  if (programs.includes("MEDICAID")) return snap ? "K" : "N";
  return snap ? "F" : "I";
}

export function writeSvesRequest(question: Question, stateCode: string, stateData: string): string {
  const { titleII, titleXVI } = REQUEST_KINDS[question.kind];
  const citizenship = question.kind === "citizenship";
  return SVES_REQUEST_LAYOUT.write({
    ...identityOf(question),
    sex: question.sex === "F" || question.sex === "M" ? question.sex : null,
    titleIIRequest: titleII,
    titleXVIRequest: titleXVI,
    stateCode: citizenship ? CITIZENSHIP + stateCode.slice(1) : stateCode,
    category: citizenship ? CITIZENSHIP : categoryOf(question.programs),
    stateData: plainText(stateData),
  });
}

/** Other characters take more than one byte, and would shift the rest of a record. */
export function plainText(text: string): string {
  return text.replace(/[^ -~]/g, "?");
}
