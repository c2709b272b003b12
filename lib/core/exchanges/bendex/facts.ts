import { meaningOf } from "@/lib/core/records/code-table";
import type { BenefitFact, Fact } from "@/lib/core/rules/facts";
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
    pairedAccount: otherClaims.dualAccount,
    cola,
  };
}

export function bendexFacts(record: BendexValues, { cola } = { cola: false }): Fact[] {
  const { claim, person } = record;
  const { code, agency, month } = parseCommunication(claim.communication);
  if (NOT_IDENTIFIED.has(code))
    return [{ type: "identity", reason: messageOf(record), name: null }];

  const benefit = benefitOf(record, code, cola);
  const facts: Fact[] = benefit ? [benefit] : [];
  // With two claims, only the one that pays the premium speaks for Medicare.
  if (benefit && record.partB.start !== null && record.deductions.premiumAccount !== "I") {
    const ended = isDeath(claim.paymentStatus);
    facts.push({
      type: "medicare",
      ownPremium: ended ? null : ownPremium(record.partB, claim.processedOn),
    });
  }
  if (claim.paymentStatus !== null && isDeath(claim.paymentStatus)) {
    const report = meaningOf(PAYMENT_STATUS, claim.paymentStatus);
    facts.push({ type: "death", diedOn: person.diedOn ?? month, report });
  }
  if (OTHER_STATE.has(code)) {
    const state = AGENCIES.codes[agency ?? ""] ?? "another state";
    facts.push({ type: "aid-elsewhere", state, report: messageOf(record) });
  }
  return facts.length > 0 ? facts : [{ type: "message", text: messageOf(record) }];
}

/** A sign of death that the payment status does not bear out. It raises no alert. */
export function cautionAbout({ claim, person }: BendexValues): string | null {
  if (isDeath(claim.paymentStatus)) return null;
  if (parseCommunication(claim.communication).code === "DIED") {
    return "SSA says that the owner of this account has died. That may be this person, or a relative.";
  }
  return person.diedOn
    ? `The record has a date of death, ${formatDate(person.diedOn)}, but its payment status does not show a death.`
    : null;
}
