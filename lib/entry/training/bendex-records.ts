import { bendexRecord } from "@/lib/core/exchanges/bendex/layout";
import type { Draft } from "@/lib/core/records/layout";
import { fullName } from "@/lib/core/rules/client";
import { type Day, addMonths, monthOf } from "@/lib/core/values/day";
import { dropCents } from "@/lib/core/values/money";
import { rateYearOn } from "./calendar";
import { inCapitals } from "./delivery";
import { type Claim, type Person, type SsaRecord, programsOf } from "./population/person";
import { partBPremium } from "./population/rates";
import {
  type MedicarePeriod,
  grossOf,
  isPaid,
  medicareOn,
  ownPremiumOn,
  payableOn,
  ssaRecordOn,
} from "./population/ssa-record";
import { AGENCY } from "./staff";

type Parts = Draft<typeof bendexRecord.shape>;

/** Why and when SSA writes about a person. */
export interface Occasion {
  on: Day;
  /** SSA reports a change, answers a request, or refreshes everything. */
  origin: "C" | "D" | "R";
  message?: string;
  agency?: string;
}

/** Messages that come with no data from SSA's records. */
const BARE_MESSAGES = ["DELETED", "B-I TERM", "SUR UNM"];

const LINE_LENGTH = 22;
const FIRST_MONTH_OF_PAYDAYS = "1997-05";

function categoryOf(person: Person): string {
  const programs = programsOf(person);
  if (programs.includes("TANF")) return programs.includes("SNAP") ? "J" : "C";
  if (programs.includes("SNAP")) return programs.includes("MEDICAID") ? "K" : "F";
  return "N";
}

/** What comes back from the agency's own request, whatever SSA finds. */
function echo(person: Person, { origin, agency = AGENCY.ssaCode }: Occasion): Parts {
  return {
    person: {
      lastName: inCapitals(person.lastName),
      firstName: inCapitals(person.firstName),
      middleName: person.middleName && inCapitals(person.middleName),
      sex: person.sex,
      dob: person.dob,
      ssn: person.ssn,
    },
    request: { agency, origin, category: categoryOf(person), controlData: person.id },
  };
}

interface Mailing {
  lines: { text: string }[];
  zip: string;
  county: string;
}

export function payeeOf(person: Person, { payee }: SsaRecord): Mailing {
  const { street, city, zip } = person.memberships[0]!.agencyCase.address;
  const names = payee ? [fullName(payee), `FOR ${fullName(person)}`] : [fullName(person)];
  const lines = [...names, ...street.split(/ (?=Apt)/), `${city} ${AGENCY.state}`];
  return {
    lines: lines.map((line) => ({ text: inCapitals(line).slice(0, LINE_LENGTH) })),
    zip,
    county: AGENCY.ssaCounty,
  };
}

/** The 3rd for those with SSI, buy-in or an old claim; else a Wednesday by birthday (20 CFR 404.1807). */
function paydayOf(person: Person, { buyIn }: SsaRecord, claim: Claim): string {
  if (person.ssiSince || buyIn || claim.entitled < FIRST_MONTH_OF_PAYDAYS) return "1";
  return String(1 + Math.min(3, Math.ceil(Number(person.dob.slice(8)) / 10)));
}

function medicareParts(periods: MedicarePeriod[], record: SsaRecord, day: Day): Parts {
  const [current, ...earlier] = periods;
  if (!current) return {};
  const { buyIn, diedOn } = record;
  const coverage = {
    ...current,
    stop: diedOn && addMonths(monthOf(diedOn), 1),
    continuousSince: periods.at(-1)!.start,
    periods: periods.length,
    enrollment: "I",
    earlier: earlier.map((period) => ({ ...period, notCovered: "A" })),
  };
  const payer = buyIn && {
    payer: AGENCY.ssaCode,
    payerStart: buyIn.start,
    payerStop: buyIn.stop,
    payerCategory: "S",
  };
  return {
    partA: { ...coverage, type: "F" },
    partB: { ...coverage, premium: partBPremium(rateYearOn(day)), ...payer },
  };
}

function citizenshipOf({ dob, bornAbroad }: Person): Parts["citizenship"] {
  const citizen = { country: "US", proof: "Y" };
  if (!bornAbroad) return { periods: [{ start: monthOf(dob), ...citizen }] };
  const { country, naturalized } = bornAbroad;
  const byBirth = { start: monthOf(dob), stop: naturalized, country };
  return { periods: naturalized ? [{ start: naturalized, ...citizen }, byBirth] : [byBirth] };
}

/** Deductions show on the first claim only. */
function moneyParts(person: Person, record: SsaRecord, claim: Claim, day: Day): Parts {
  const { claims, overpayment, garnishment } = record;
  const hasMedicare = medicareOn(person, record, day).length > 0;
  const gross = grossOf(record, claim);
  const usual = {
    gross,
    effectiveMonth: claim.effective,
    directDeposit: record.deposit,
    cycle: paydayOf(person, record, claim),
  };
  if (claim !== claims[0]) {
    return {
      payment: { ...usual, net: dropCents(gross), payable: 0 },
      deductions: { premiumAccount: hasMedicare ? "I" : null },
    };
  }
  const premium = ownPremiumOn(person, record, day);
  return {
    payment: {
      ...usual,
      net: dropCents(gross - premium) + premium,
      payable: payableOn(person, record, day),
      retroactive: record.backPay,
    },
    deductions: {
      overpayment: overpayment?.monthly,
      overpaymentEnds: overpayment?.ends,
      garnishment,
      premiumAccount: hasMedicare ? "A" : null,
    },
  };
}

function usualMessage({ payee }: SsaRecord, claim: Claim): string {
  if (claim.status.startsWith("T"))
    return `FIN ${claim.effective.slice(5)}${claim.effective.slice(2, 4)}`;
  return payee && isPaid(claim) ? "REP PAYE" : "MATCHED";
}

/** One line for each of the person's claims, or one that says why there is none. */
export function bendexLines(person: Person, occasion: Occasion): string[] {
  const { on: processedOn, message } = occasion;
  const record = ssaRecordOn(person, processedOn);
  const asked = echo(person, occasion);
  if (record.claims.length === 0 || BARE_MESSAGES.includes(message ?? "")) {
    const { account = person.ssn, bic } = record.claims[0] ?? {};
    const claim = { account, bic, communication: message ?? "NOTITLE2", processedOn };
    return [bendexRecord.write({ ...asked, claim })];
  }

  const medicare = medicareParts(medicareOn(person, record, processedOn), record, processedOn);
  const { diedOn } = record;
  return record.claims.map((claim) => {
    const other = record.claims.find((each) => each !== claim);
    return bendexRecord.write({
      ...asked,
      ...medicare,
      ...moneyParts(person, record, claim, processedOn),
      claim: {
        account: claim.account,
        bic: claim.bic,
        paymentStatus: claim.status,
        initialEntitlement: claim.entitled,
        currentEntitlement: claim.entitled,
        disabilityOnset: claim.disabledSince,
        communication: message ?? usualMessage(record, claim),
        processedOn,
      },
      person: {
        ...asked.person,
        verifiedSsn: person.ssn,
        birthProof: "P",
        diedOn,
        deathProof: diedOn && "P",
      },
      payee: payeeOf(person, record),
      otherClaims: other && { dualAccount: other.account, dualBic: other.bic, entitlements: "D" },
      ssi: { changedIn: person.ssiSince, status: person.ssiSince && "E" },
      citizenship: citizenshipOf(person),
    });
  });
}
