import { meaningOf } from "@/lib/core/records/code-table";
import type { BenefitFact, Fact } from "@/lib/core/rules/facts";
import type { Day } from "@/lib/core/values/day";
import { ownPremium } from "../ssa/part-b";
import { isDeath } from "../ssa/payment-status";
import { roleOf } from "../ssa/role";
import { TITLE_II_PAYMENT_STATUS, isTitleIIBeingPaid } from "./codes/title-ii-status";
import { ERROR_CONDITION, VERIFICATION } from "./codes/verification";
import type { SvesResponse } from "./response-layouts";
import { SSI, lacksSsiAmounts, ssiBenefit } from "./ssi-benefit";
import type { TitleII } from "./title-ii-shape";
import { verificationDetails } from "./verification-details";

const NOT_VERIFIED = new Set(["1", "3", "5", "*", "&"]);

const NO_RECORD = { pay: "none", amount: 0, status: "SSA has no record", noClaim: true } as const;

/** SSA sometimes answers with the first record on the account, a spouse's or child's (section 5). */
export function isRelativesRecord({ standard, titleII }: SvesResponse): boolean {
  const [asked, own] = [standard.request.ssn, titleII?.person.ssn];
  return Boolean(asked && own && asked !== own);
}

export const UNNAMED_PAYER = "unnamed";

/** SSA can say that someone else pays a premium without saying who. */
export function payerOf({ hasPayer, payer }: TitleII["medicare"]["partB"]): string | null {
  return payer ?? (hasPayer === "Y" ? UNNAMED_PAYER : null);
}

function partBPremium({ medicare: { partB } }: TitleII, asOf: Day | null): number | null {
  return ownPremium({ ...partB, payer: payerOf(partB) }, asOf);
}

/** The history has the amount before deductions. The net amount lacks the Part B premium. */
function titleIIBenefit(titleII: TitleII, status: string, asOf: Day | null): BenefitFact | null {
  const { claim, payment, history, dualEntitlement } = titleII;
  const credited = history.entries
    .filter((entry) => entry.credited === "C" && entry.amount !== null)
    .sort((a, b) => (b.monthDue ?? "").localeCompare(a.monthDue ?? ""))[0];
  const paid = isTitleIIBeingPaid(status);
  if (paid && !credited && payment.netAmount === null) return null;
  return {
    type: "benefit",
    income: "rsdi",
    account: claim.account ?? titleII.person.ssn ?? "",
    role: roleOf(claim.bic),
    pay: paid ? "paid" : status === "AD" ? "included" : "none",
    amount: credited?.amount ?? (payment.netAmount ?? 0) + (partBPremium(titleII, asOf) ?? 0),
    status: meaningOf(TITLE_II_PAYMENT_STATUS, status),
    since: credited?.monthDue ?? null,
    pairedAccount: dualEntitlement.account,
  };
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
  const { status } = titleII.payment;
  const benefit = status === null ? null : titleIIBenefit(titleII, status, asOf);
  const facts: Fact[] = benefit ? [benefit] : [];
  const died = isDeath(status);
  // A second claim has zeros here, which must not undo what the first says about the premium.
  if (titleII.medicare.partB.premium || titleII.medicare.partB.start) {
    facts.push({ type: "medicare", ownPremium: died ? null : partBPremium(titleII, asOf) });
  }
  if (benefit && died) {
    facts.push({ type: "death", diedOn: titleII.person.deathDate, report: benefit.status });
  }
  return facts;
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
  const { status } = titleXVI.payment;
  if (status === null || lacksSsiAmounts({ ...titleXVI.payment, status })) return [];
  return [ssiBenefit({ ...titleXVI.payment, status })];
}

function messageOf({ standard: { response, verification } }: SvesResponse): string {
  if (response.error) return meaningOf(ERROR_CONDITION, response.error);
  return verification.code ? meaningOf(VERIFICATION, verification.code) : "SSA gave no result";
}

export function svesFacts(response: SvesResponse, asOf: Day | null): Fact[] {
  const { verification, response: answer } = response.standard;
  const code = verification.code ?? "";
  if (NOT_VERIFIED.has(code)) {
    return [{ type: "identity", reason: meaningOf(VERIFICATION, code), name: null }];
  }
  // A request that SSA turned down was never looked up, whatever its title statuses show.
  const rejected = answer.error !== null && !response.titleII && !response.titleXVI;
  const facts = rejected ? [] : [...titleIIFacts(response, asOf), ...titleXVIFacts(response)];
  if (code === "X" && !facts.some((fact) => fact.type === "death")) {
    const diedOn = verificationDetails(verification).deathDate;
    facts.push({ type: "death", diedOn, report: meaningOf(VERIFICATION, code) });
  }
  const compared = facts.some((fact) => fact.type !== "medicare");
  return compared ? facts : [...facts, { type: "message", text: messageOf(response) }];
}
