import { type Day, type Month, addDays, addMonths, monthOf, yearOf } from "@/lib/core/values/day";
import { type Cents, dropCents, sum } from "@/lib/core/values/money";
import { colaDayOf, rateYearOn } from "../calendar";
import type { Claim, Person, SsaRecord } from "./person";
import { partBPremium, ssiRate } from "./rates";

// What SSA would say about a person on a given day.

const EMPTY: SsaRecord = {
  claims: [],
  payee: null,
  deposit: null,
  buyIn: null,
  overpayment: null,
  garnishment: null,
  backPay: null,
  diedOn: null,
};

const SSI_INCOME_EXCLUSION = 20_00;
const MEDICARE_WAIT_MONTHS = 24;

export function ssaRecordOn(person: Person, day: Day): SsaRecord {
  return person.ssaChanges
    .filter((change) => change.on <= day)
    .sort((a, b) => a.on.localeCompare(b.on))
    .reduce((record, change) => ({ ...record, backPay: null, ...change.apply(record) }), EMPTY);
}

export function isPaid({ status }: Claim): boolean {
  return status === "CP" || status === "AD";
}

/** The monthly benefit as a case should budget it: each claim in whole dollars. */
export function benefitOf({ claims }: SsaRecord): Cents {
  return sum(claims.filter(isPaid).map((claim) => dropCents(claim.amount)));
}

/** The Social Security that SSI counts. Neither rises before January, whatever SSA has announced. */
export function countedForSsi(person: Person, day: Day): Cents {
  const colaDay = colaDayOf(yearOf(day));
  const record = ssaRecordOn(person, day < colaDay ? day : addDays(colaDay, -1));
  return Math.max(0, benefitOf(record) - SSI_INCOME_EXCLUSION);
}

export function isOnSsiRolls({ ssiSince }: Person, day: Day): boolean {
  return ssiSince !== null && ssiSince <= monthOf(day);
}

/** The SSI paid in the month of a day. */
export function ssiOn(person: Person, day: Day): Cents {
  if (!isOnSsiRolls(person, day)) return 0;
  return Math.max(0, ssiRate(yearOf(day)) - countedForSsi(person, day));
}

/** What comes out of the benefit for Part B. */
export function ownPremiumOn(person: Person, record: SsaRecord, day: Day): Cents {
  const statePays = record.buyIn && !record.buyIn.stop;
  const enrolled = medicareOn(person, record, day).length > 0;
  return enrolled && !statePays ? partBPremium(rateYearOn(day)) : 0;
}

/** The first claim carries the whole payment. A second shows only its own part. */
export function grossOf({ claims }: SsaRecord, claim: Claim): Cents {
  return claim === claims[0] ? sum(claims.map((each) => each.amount)) : claim.amount;
}

/** The check, in whole dollars and after every deduction. */
export function payableOn(person: Person, record: SsaRecord, day: Day): Cents {
  const { claims, overpayment, garnishment } = record;
  const rounded = dropCents(grossOf(record, claims[0]!) - ownPremiumOn(person, record, day));
  return Math.max(0, rounded - (overpayment?.monthly ?? 0) - (garnishment ?? 0));
}

export function monthOfAge({ dob }: Person, age: number): Month {
  return `${yearOf(dob) + age}${dob.slice(4, 7)}`;
}

export interface MedicarePeriod {
  /** By age or by disability. */
  basis: "A" | "D";
  start: Month;
  /** The first month that it no longer covers. */
  stop: Month | null;
}

/** Newest first. Coverage for a disability turns into coverage by age at 65. */
export function medicareOn(person: Person, { claims }: SsaRecord, day: Day): MedicarePeriod[] {
  const [claim] = claims;
  if (!claim) return [];
  const month = monthOf(day);
  const at65 = monthOfAge(person, 65);
  const aged = at65 <= month;
  const periods: MedicarePeriod[] = aged ? [{ basis: "A", start: at65, stop: null }] : [];
  const start = claim.disabledSince && addMonths(claim.entitled, MEDICARE_WAIT_MONTHS);
  if (start && start <= month && start < at65) {
    periods.push({ basis: "D", start, stop: aged ? at65 : null });
  }
  return periods;
}
