import { doubtOfStatus, otherClaimsOf } from "@/lib/core/exchanges/ssa/payment-status";
import { meaningOf } from "@/lib/core/records/code-table";
import type { BenefitFact, Fact, MessageFact } from "@/lib/core/rules/facts";
import { formatDate } from "@/lib/core/values/day";
import { AGENCIES } from "../ssa/agencies";
import { ownPremium } from "../ssa/part-b";
import { isDeath, payOf } from "../ssa/payment-status";
import { roleOf } from "../ssa/role";
import { PAYMENT_STATUS } from "./codes";
import { COMMUNICATION, parseCommunication } from "./communication";
import type { BendexValues } from "./layout";

// Communication codes, by what they mean for a comparison (BENDEX Handbook 1.220).
const NOT_IDENTIFIED = new Set(["SUR UNM", "GIV UNM", "DOB UNM", "DUR UNM", "BOAN UNM", "IMP CAN"]);
const NO_CLAIM = new Set(["NOTITLE2", "NO FILE"]);
const OTHER_STATE = new Set(["CF", "WAS"]);
const NO_BENEFIT_DATA = new Set([
  "B-I TERM",
  "DELETED",
  "NODEL",
  "DIED",
  "NO AUTH",
  "NO DEX",
  "IMP CODE",
]);

/** The person's own number. Positions 1-9 are the claim's account, often a relative's. */
export function ownSsn({ person }: BendexValues): string | null {
  return person.verifiedSsn ?? person.ssn;
}

function messageOf({ claim }: BendexValues): string {
  return claim.communication ? meaningOf(COMMUNICATION, claim.communication) : "No benefit data";
}

/** With two claims, only the one that pays the premium speaks for Medicare. */
function paysPremium({ partB, deductions }: BendexValues): boolean {
  return partB.start !== null && deductions.premiumAccount !== "I";
}

function deductionsOf(record: BendexValues): Pick<BenefitFact, "withheld" | "deducted" | "check"> {
  const { deductions, payment, partB, claim } = record;
  const { overpayment, overpaymentEnds, ssiOverpayment, garnishment } = deductions;
  const premium = paysPremium(record) ? ownPremium(partB, claim.processedOn) : null;
  const deducted = (premium ?? 0) + (ssiOverpayment ?? 0) + (garnishment ?? 0);
  return {
    withheld: overpayment ? { amount: overpayment, through: overpaymentEnds } : null,
    ...(deducted > 0 && { deducted }),
    ...(payment.payable && { check: payment.payable }),
  };
}

function benefitOf(record: BendexValues, code: string, cola: boolean): BenefitFact | null {
  const { claim, payment, otherClaims } = record;
  const [type, income] = ["benefit", "rsdi"] as const;
  const account = claim.account ?? ownSsn(record) ?? "";
  const role = roleOf(claim.bic);
  if (NO_CLAIM.has(code)) {
    const status = messageOf(record);
    return {
      type,
      income,
      account,
      role,
      pay: "none",
      amount: 0,
      status,
      since: null,
      noClaim: true,
    };
  }
  const { paymentStatus } = claim;
  if (NO_BENEFIT_DATA.has(code) || paymentStatus === null) return null;
  return {
    type,
    income,
    account,
    role,
    pay: payOf(paymentStatus),
    amount: payment.gross ?? 0,
    status: meaningOf(PAYMENT_STATUS, paymentStatus),
    since: payment.effectiveMonth,
    ...(claim.currentEntitlement && { entitledIn: claim.currentEntitlement }),
    pairedAccount: otherClaims.dualAccount,
    cola,
    ...deductionsOf(record),
    ...doubtOfStatus(paymentStatus),
    ...otherClaimsOf([
      { account: otherClaims.dualAccount, bic: otherClaims.dualBic },
      { account: otherClaims.tripleAccount, bic: otherClaims.tripleBic },
      { account: otherClaims.crossReferenceAccount, bic: otherClaims.crossReferenceBic },
    ]),
  };
}

/** The SSI statuses (400) of someone who is paid it. */
const GETS_SSI = new Set(["A", "C", "E", "M", "S"]);

function otherNewsOf({ payment, ssi }: BendexValues): Fact[] {
  const news: Fact[] = [];
  if (payment.retroactive)
    news.push({ type: "back-pay", amount: payment.retroactive, month: null });
  if (GETS_SSI.has(ssi.status ?? "")) news.push({ type: "ssi-flag", since: ssi.changedIn });
  return news;
}

function messageFact(record: BendexValues, code: string): MessageFact {
  const [text, { account, bic }] = [messageOf(record), record.claim];
  if (code !== "DELETED") return { type: "message", text };
  return { type: "message", text, about: "rsdi", deleted: { account: account ?? "", bic } };
}

export function bendexFacts(record: BendexValues, { cola } = { cola: false }): Fact[] {
  const { claim, person } = record;
  const { code, agency, month } = parseCommunication(claim.communication);
  if (NOT_IDENTIFIED.has(code))
    return [{ type: "identity", reason: messageOf(record), name: null }];

  const benefit = benefitOf(record, code, cola);
  const facts: Fact[] = benefit ? [benefit] : [];
  if (benefit && paysPremium(record)) {
    const ended = isDeath(claim.paymentStatus);
    facts.push({
      type: "medicare",
      ownPremium: ended ? null : ownPremium(record.partB, claim.processedOn),
      partBStart: record.partB.start,
    });
  }
  if (claim.paymentStatus !== null && isDeath(claim.paymentStatus)) {
    const report = meaningOf(PAYMENT_STATUS, claim.paymentStatus);
    facts.push({ type: "death", diedOn: person.diedOn ?? month, report });
  } else if (code === "DIED") {
    const ofHolder = claim.account ?? ownSsn(record) ?? "unknown";
    facts.push({
      type: "death",
      diedOn: person.diedOn ?? month,
      report: messageOf(record),
      ofHolder,
    });
  }
  if (benefit) facts.push(...otherNewsOf(record));
  if (OTHER_STATE.has(code)) {
    const state = AGENCIES.codes[agency ?? ""] ?? "another state";
    facts.push({ type: "aid-elsewhere", state, report: messageOf(record) });
  }
  return facts.length > 0 ? facts : [messageFact(record, code)];
}

/** A sign of death that the payment status does not bear out. It raises no alert. */
export function cautionAbout({ claim, person }: BendexValues): string | null {
  if (isDeath(claim.paymentStatus)) return null;
  if (parseCommunication(claim.communication).code === "DIED") {
    return "SSA says that the owner of this account has died. The account is not under this person's own number.";
  }
  return person.diedOn
    ? `The record has a date of death, ${formatDate(person.diedOn)}, but its payment status does not show a death.`
    : null;
}
