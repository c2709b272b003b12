import { meaningOf } from "@/lib/core/records/code-table";
import type { Fact } from "@/lib/core/rules/facts";
import type { Day } from "@/lib/core/values/day";
import { ERROR_CONDITION, VERIFICATION } from "./codes/verification";
import type { SvesResponse } from "./response-layouts";
import { SSI } from "./ssi-benefit";
import { socialSecurityFacts } from "./title-ii-facts";
import { ssiFacts } from "./title-xvi-facts";
import { verificationDetails } from "./verification-details";

const NOT_VERIFIED = new Set(["1", "3", "5", "*", "&"]);

const NO_RECORD = { pay: "none", amount: 0, status: "SSA has no record", noClaim: true } as const;

/** SSA sometimes answers with the first record on the account, a spouse's or child's (section 5). */
export function isRelativesRecord({ standard, titleII }: SvesResponse): boolean {
  const [asked, own] = [standard.request.ssn, titleII?.person.ssn];
  return Boolean(asked && own && asked !== own);
}

function titleIIFacts(response: SvesResponse, asOf: Day | null): Fact[] {
  const { standard, titleII } = response;
  if (!titleII) {
    const account = standard.request.claimAccount ?? standard.request.ssn;
    if (standard.response.titleIIStatus !== "N" || !account) return [];
    return [{ type: "benefit", income: "rsdi", account, role: null, since: null, ...NO_RECORD }];
  }
  if (isRelativesRecord(response)) {
    const reason =
      "SSA answered with a Social Security record under another SSN, often a relative's";
    return [{ type: "identity", reason, name: null }];
  }
  return socialSecurityFacts(titleII, asOf);
}

function titleXVIFacts(response: SvesResponse): Fact[] {
  const { standard, titleXVI } = response;
  if (!titleXVI) {
    // SSA does not look for SSI under a claim number (section 5), so N then says nothing.
    const none = standard.response.titleXVIStatus === "N" && standard.request.ssn !== null;
    return none ? [{ ...SSI, ...NO_RECORD }] : [];
  }
  // SSI is looked up apart, by the SSN asked, so a relative's Title II record alone does not spoil it.
  if (isRelativesRecord(response) && titleXVI.person.ssn !== standard.request.ssn) return [];
  return ssiFacts(titleXVI);
}

function messageOf({ standard: { response, verification } }: SvesResponse): string {
  if (response.error) return meaningOf(ERROR_CONDITION, response.error);
  return verification.code ? meaningOf(VERIFICATION, verification.code) : "SSA gave no result";
}

const DEAD = new Set(["X", "C", "D"]);

/** Those that end a doubt about the number. With the others, SSA still has another name or birth date. */
const VERIFIED = new Set(["V", "X", "A", "B", "C", "D"]);

export function svesFacts(response: SvesResponse, asOf: Day | null): Fact[] {
  const { verification, response: answer } = response.standard;
  const code = verification.code ?? "";
  const { birthDate, deathDate } = verificationDetails(verification);
  if (NOT_VERIFIED.has(code)) {
    const reason = meaningOf(VERIFICATION, code);
    return [{ type: "identity", reason, name: null, ...(birthDate && { dob: birthDate }) }];
  }
  // A request that SSA turned down was never looked up, whatever its title statuses show.
  const rejected = answer.error !== null && !response.titleII && !response.titleXVI;
  const facts = rejected ? [] : [...titleIIFacts(response, asOf), ...titleXVIFacts(response)];
  if (DEAD.has(code) && !facts.some((fact) => fact.type === "death")) {
    facts.push({ type: "death", diedOn: deathDate, report: meaningOf(VERIFICATION, code) });
  }
  if (code === "B") facts.push({ type: "citizenship", supported: false });
  if (facts.every(({ type }) => type === "medicare")) {
    facts.push({ type: "message", text: messageOf(response) });
  }
  if (code === "A") facts.push({ type: "citizenship", supported: true });
  const isDoubted = facts.some(({ type }) => type === "identity");
  return VERIFIED.has(code) && !isDoubted ? [...facts, { type: "ssn-verified" }] : facts;
}
