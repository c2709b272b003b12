// A worker's verdict on whose a record is outlasts the record. It is kept as the fingerprints of
// these keys, which a later record is then tried against. Fingerprints are stored: never change a key.

import type {
  Employer,
  Fact,
  IdentityFact,
  PaymentFact,
  RecordedPerson,
} from "@/lib/core/rules/facts";
import type { IncomeType } from "@/lib/core/rules/income-types";
import { foldName } from "@/lib/core/rules/names/names";
import { einDigits, namesOfEmployer, plainBic, plainId, plainName } from "@/lib/core/rules/payers";
import { addMonths, monthOf, monthsFrom } from "@/lib/core/values/day";
import { isEarnings } from "../facts";

function nameKey({ lastName, firstName }: RecordedPerson): string {
  // Cut to the shortest fields of any source, so that one name gives one key in all of them.
  const cut = (name: string | null, length: number): string =>
    (foldName(name ?? "") || (name ?? "")).slice(0, length);
  return `${cut(lastName, 12)} ${cut(firstName, 7)}`;
}

function employerOf(fact: Fact): Employer | null {
  if (fact.type === "job") return fact.employer;
  return fact.type === "total" && isEarnings(fact) ? fact.payer : null;
}

/** What a worker has found to be this person's own, though it is not what the case has. */
export const CONFIRMED = {
  name: (record: RecordedPerson): string => `own name ${nameKey(record)}`,
  birthDate: ({ dob }: RecordedPerson): string => `own birth date ${dob}`,
  ssn: ({ otherSsn }: RecordedPerson): string => `own number ${otherSsn}`,
  fact(fact: Fact): string {
    if (fact.type === "death") return `own death ${fact.diedOn}`;
    const { ein = null, name = null } = employerOf(fact) ?? {};
    return `own work ${einDigits(ein) || plainName(name)}`;
  },
};

export function confirmationKeys({
  about,
  facts,
}: NonNullable<IdentityFact["heldBack"]>): string[] {
  const { name, birthDate, ssn, fact } = CONFIRMED;
  return [
    ...about.flatMap((record) => [name(record), birthDate(record), ssn(record)]),
    ...facts.filter((each) => each.type === "death" || employerOf(each)).map(fact),
  ];
}

/** The keys that a rejection keeps, and those that a later record is tried with. */
interface Keys {
  kept: string[];
  tried: string[];
}

const NO_KEYS: Keys = { kept: [], tried: [] };

function both(key: string): Keys {
  return { kept: [key], tried: [key] };
}

/** By EIN where both have one, else by name. */
function employerKeys(what: string, { ein, name }: Employer): Keys {
  const byName = (key: string): string[] =>
    namesOfEmployer(name).map((each) => `${what} ${key} ${each}`);
  const digits = einDigits(ein);
  if (digits === "") {
    return { kept: byName("named"), tried: [...byName("named"), ...byName("numbered")] };
  }
  const byEin = `${what} ${digits}`;
  return { kept: [byEin, ...byName("numbered")], tried: [byEin, ...byName("named")] };
}

/** A claim is known by its first day. Where a file gives none, by its year: no claim runs longer. */
function checkKeys({ income, claimBegin, issuedOn }: PaymentFact): Keys {
  const month = monthOf(claimBegin ?? issuedOn);
  const each = (what: string, from: number, to: number): string[] =>
    monthsFrom(addMonths(month, from), addMonths(month, to)).map((at) => `${income} ${what} ${at}`);
  if (claimBegin === null) {
    return {
      kept: [...each("paid", -12, 12), ...each("begun in", -12, 0)],
      tried: each("paid", 0, 0),
    };
  }
  const begun = `${income} begun ${claimBegin}`;
  return { kept: [begun, ...each("paid", 0, 12)], tried: [begun, ...each("begun in", 0, 0)] };
}

/** Tell the claim, job or account that a fact is about. */
function sourceKeys(fact: Fact): Keys {
  const employer = employerOf(fact);
  if (employer) return employerKeys("employer", employer);
  if (fact.type === "payment") return checkKeys(fact);
  if (fact.type === "total") {
    const account = plainId(fact.account);
    return account ? both(`account ${account}`) : employerKeys("payer", fact.payer);
  }
  if (fact.type !== "benefit" || fact.noClaim) return NO_KEYS;
  const place = fact.income === "rsdi" && fact.role ? plainBic(fact.role.code) : "";
  return both(`claim ${fact.income} ${fact.account} ${place}`);
}

export function strangerKey(record: RecordedPerson): string {
  return `stranger ${nameKey(record)} ${record.dob ?? ""} ${record.otherSsn ?? ""}`;
}

/** What a record means, not its text, so that a new processing date does not disguise it. */
export function recordKey(facts: readonly Fact[]): string {
  return JSON.stringify(facts);
}

export function triedKeys(fact: Fact): string[] {
  return sourceKeys(fact).tried;
}

/**
 * What to remember of a record that is someone else's. One that was doubted is known by the
 * stranger's name and employer, since a claim under the same number may yet be the person's own.
 * `income` is the benefit that was found wrong, of a record that tells of two.
 */
export function rejectionKeys(facts: readonly Fact[], income: IncomeType | null): string[] {
  return facts.flatMap((fact) => {
    if (fact.type === "identity" && fact.heldBack) {
      const { about, facts: held } = fact.heldBack;
      const jobs = held.filter(employerOf).flatMap((each) => sourceKeys(each).kept);
      return fact.name === null && !fact.dob ? jobs : [...about.map(strangerKey), ...jobs];
    }
    const isOtherBenefit = "income" in fact && income !== null && fact.income !== income;
    return isOtherBenefit ? [] : sourceKeys(fact).kept;
  });
}

const ADDED_SINCE_RELEASE_1 = new Set(
  `withheld check deducted paidLess grossUnknown otherClaims restPaidOn leadBecause ofHolder
   partBStart about deleted dob heldBack eithers`.split(/\s+/),
);

const TYPES_SINCE_RELEASE_1 = new Set(["back-pay", "citizenship", "ssn-verified", "ssi-flag"]);

/** The key that version 0.1 would have made of the same record. */
export function firstReleaseKey(facts: readonly Fact[]): string {
  return JSON.stringify(
    facts.filter(({ type }) => !TYPES_SINCE_RELEASE_1.has(type)),
    (key, value: unknown) => (ADDED_SINCE_RELEASE_1.has(key) ? undefined : value),
  );
}
