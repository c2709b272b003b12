import { groupBy } from "@/lib/core/values/collections";
import type { Day, Month, Period } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { Term } from "@/lib/core/values/quarter";
import type { IncomeType } from "./income-types";

// A fact is what a record means, whatever its source. Facts are stored: only add to these shapes.

/** A Social Security claim. It can be asked about only with its BIC. */
export interface ClaimNumber {
  account: string;
  bic: string | null;
}

/** Kept back each month to repay the source that pays the benefit. */
export interface Withholding {
  amount: Cents;
  /** Null when no end is set. */
  through: Month | null;
}

export interface BenefitFact {
  type: "benefit";
  income: IncomeType;
  /** A person has one claim on each account. Null when the source does not tell claims apart. */
  account: string | null;
  /** The beneficiary's place on the account (SSA's BIC), as a code and in words. */
  role: { code: string; meaning: string } | null;
  /** `included`: another of the person's claims pays this one within its own amount. */
  pay: "paid" | "included" | "none";
  /** What the source shows, even when nothing is paid. */
  amount: Cents;
  /** The payment status in words. */
  status: string;
  since: Month | null;
  /** When the present entitlement began. Payment may have begun later. */
  entitledIn?: Month;
  /** What was due before `since`, where the record has a history. Newest first. */
  earlier?: { since: Month; amount: Cents }[];
  /** With dual entitlement, the account of the other claim. */
  pairedAccount?: string | null;
  /** It came in the yearly cost-of-living file. */
  cola?: boolean;
  /** The source knows of no claim on this account, which says nothing about other accounts. */
  noClaim?: boolean;
  /** The day on which SSI pays this amount. */
  paidOn?: Day | null;
  /** An award with dates pays nothing outside them. */
  period?: Period;
  /** Null when the record shows that nothing is withheld. Absent when it does not say. */
  withheld?: Withholding | null;
  /** What reaches the person, where the record says. */
  check?: Cents;
  /** Comes out of the check and is income all the same: a premium, an SSI debt, a garnishment. */
  deducted?: Cents;
  /** The lower amount, when the record shows less paid than is due and does not say why. */
  paidLess?: Cents;
  /** `amount` is what was paid, so nothing more comes off it. */
  grossUnknown?: true;
  /** The person's other claims that the record names. */
  otherClaims?: ClaimNumber[];
  /** The record shows that the rest of the benefit is paid on this other claim. */
  restPaidOn?: ClaimNumber;
  /** Why the amount cannot be taken as verified, in a sentence. */
  leadBecause?: string;
}

/** One unemployment or state disability check. */
export interface PaymentFact {
  type: "payment";
  income: "ui" | "di";
  issuedOn: Day;
  amount: Cents;
  checkNumber: string | null;
  weekEnding: Day | null;
  weeklyAmount: Cents | null;
  remaining: Cents | null;
  maximum: Cents | null;
  claimBegin: Day | null;
  reportedEarnings: Cents | null;
  status: string | null;
}

/** What one employer or account paid in a past quarter or tax year. */
export interface TotalFact {
  type: "total";
  match: "wage" | "beer" | "state-assets" | "irs";
  term: Term;
  payer: Employer;
  address: string | null;
  account: string | null;
  incomeType: string | null;
  /** Negative for a correction. */
  amount: Cents;
}

export function isEarnings({ match }: Pick<TotalFact, "match">): boolean {
  return match === "wage" || match === "beer";
}

export interface DisqualificationFact {
  type: "disqualification";
  state: string | null;
  start: Day;
  /** Null when it is for good. */
  months: number | null;
}

export interface Employer {
  name: string | null;
  ein: string | null;
}

export interface JobFact {
  type: "job";
  employer: Employer;
  address: string | null;
  hiredOn: Day | null;
  /** Such as "$18.50 an hour". */
  pay: string | null;
  medicalBenefits: boolean | null;
}

export interface DeathFact {
  type: "death";
  diedOn: Day | Month | null;
  /** How the source put it, in words. */
  report: string;
  /** SSA takes an earlier report back. */
  retracted?: boolean;
  /** It came in SSA's death file, which Medicaid may take as fact. */
  deathFile?: boolean;
  /** Set when the record says only that the holder of this number died, who may be a relative. */
  ofHolder?: string;
}

export interface ConfinementFact {
  type: "confinement";
  start: Day;
  /** The day of release, which can lie ahead. */
  end: Day | null;
  facility: string | null;
  contact: string | null;
}

export interface MedicareFact {
  type: "medicare";
  /** The Part B premium, when the person is enrolled and nobody else pays it. */
  ownPremium: Cents | null;
  partBStart?: Month | null;
}

export interface AidElsewhereFact {
  type: "aid-elsewhere";
  /** The state's name. */
  state: string;
  /** How the source put it, in words. */
  report: string;
  /** Set by a source that gives dates, even when it left both blank. */
  period?: Period;
  contact?: string | null;
}

/** What a record says of whom it is about. */
export interface RecordedPerson {
  lastName: string | null;
  firstName: string | null;
  middleName?: string | null;
  dob?: Day | Month | null;
  /** A number that the record has for them, other than the one by which they were found. */
  otherSsn?: string | null;
}

/** The record may be about someone else, by the source's word or by our own check. */
export interface IdentityFact {
  type: "identity";
  reason: string;
  /** The name on the record. */
  name: string | null;
  /** Set when the record is about the past. */
  period?: Period;
  /** The birth date on the record. */
  dob?: Day | Month | null;
  /** After our own check: what will count once a worker confirms the person. */
  heldBack?: { about: RecordedPerson[]; facts: Fact[] };
  /** Two people share the SSN, and the record could be either's. */
  eithers?: true;
}

/** The record counts, though its name or birth date is not quite the case's. */
export interface NamedFact {
  type: "named";
  /** Each is null where it is the case's. */
  name: string | null;
  dob: Day | Month | null;
  /** It may be a twin's or a parent's. */
  otherFirstName?: true;
}

/** All that a record says when it has nothing to compare. */
export interface MessageFact {
  type: "message";
  text: string;
  /** The benefit that it bears on. */
  about?: IncomeType;
  /** SSA has stopped reporting this claim. With no BIC, it has stopped reporting the person. */
  deleted?: ClaimNumber;
}

/** News from SSA that is no amount to compare. */
export type SsaNews =
  | { type: "back-pay"; amount: Cents; month: Month | null }
  | { type: "confinement-withheld" }
  | { type: "citizenship"; supported: boolean }
  | { type: "ssn-verified" }
  /** BENDEX shows that the person gets SSI, but not how much. */
  | { type: "ssi-flag"; since: Month | null };

export type Fact =
  | BenefitFact
  | PaymentFact
  | TotalFact
  | DisqualificationFact
  | JobFact
  | DeathFact
  | ConfinementFact
  | MedicareFact
  | AidElsewhereFact
  | IdentityFact
  | NamedFact
  | SsaNews
  | MessageFact;

export type FactOf<T extends Fact["type"]> = Extract<Fact, { type: T }>;

export interface RecordRef {
  personId: number;
  fileId: number;
  line: number;
}

export function refKey({ personId, fileId, line }: RecordRef): string {
  return `${personId} ${fileId} ${line}`;
}

/** A stored record, as the rules see it. */
export interface KnownRecord {
  ref: RecordRef;
  asOf: Day;
  /** It came in the file being imported. */
  isNews?: boolean;
  facts: Fact[];
}

export type Evidence<F extends Fact> = Omit<KnownRecord, "facts"> & { fact: F };

/** By the record's own date, whatever order the files came in; then the later import wins. */
export function oldestFirst(a: Omit<KnownRecord, "facts">, b: Omit<KnownRecord, "facts">): number {
  if (a.asOf !== b.asOf) return a.asOf < b.asOf ? -1 : 1;
  return a.ref.fileId - b.ref.fileId || a.ref.line - b.ref.line;
}

/** Whether two records came in one file with one date. A file can hold several days' runs. */
export function fromSameRun(a: Omit<KnownRecord, "facts">, b: Omit<KnownRecord, "facts">): boolean {
  return a.asOf === b.asOf && a.ref.fileId === b.ref.fileId;
}

/** Every fact of one type, oldest first. */
export function evidenceOf<T extends Fact["type"]>(
  records: readonly KnownRecord[],
  type: T,
): Evidence<FactOf<T>>[] {
  const evidence: Evidence<FactOf<T>>[] = [];
  for (const { ref, asOf, isNews, facts } of records) {
    for (const fact of facts) {
      if (fact.type === type) evidence.push({ ref, asOf, isNews, fact: fact as FactOf<T> });
    }
  }
  return evidence.sort(oldestFirst);
}

export function newsOf<T extends Fact["type"]>(
  records: readonly KnownRecord[],
  type: T,
): Evidence<FactOf<T>>[] {
  return evidenceOf(records, type).filter((each) => each.isNews);
}

/** What a later row leaves blank, the earlier one still says. */
function merged<F extends Fact>(earlier: Evidence<F>, later: Evidence<F>): Evidence<F> {
  const given = Object.entries(later.fact).filter(([, value]) => value !== null);
  return { ...later, fact: { ...earlier.fact, ...Object.fromEntries(given) } };
}

/**
 * For sources whose files overlap: a row seen in an earlier file is not counted again, but like
 * rows of one file and day all count. Rows are alike when they share a key and no detail contradicts.
 */
export function withoutOverlap<F extends Fact>(
  rows: readonly Evidence<F>[],
  keyOf: (fact: F) => string,
  ...details: (keyof F)[]
): Evidence<F>[] {
  const agree = (a: F, b: F): boolean =>
    details.every((name) => a[name] === null || b[name] === null || a[name] === b[name]);
  return [...groupBy(rows, ({ fact }) => keyOf(fact)).values()].flatMap((group) => {
    const kept: Evidence<F>[] = [];
    for (const row of group) {
      const at = kept.findIndex((other) => !fromSameRun(other, row) && agree(other.fact, row.fact));
      if (at < 0) kept.push(row);
      else kept[at] = merged(kept[at]!, row);
    }
    return kept;
  });
}

export function refsOf(evidence: readonly { ref: RecordRef }[]): RecordRef[] {
  return [...new Set(evidence.map((each) => each.ref))];
}

/** Marks the records that put a Medicaid recipient on the buy-in list, so that SQL can find them. */
export const OWN_PREMIUM_TOPIC = "own-premium";

/** Facts on one topic bear on each other, and on no others. */
export function topicsOf(fact: Fact): string[] {
  if (fact.type === "medicare" && fact.ownPremium) return [fact.type, OWN_PREMIUM_TOPIC];
  if (fact.type === "total") return [fact.match];
  if (fact.type === "message" && fact.about) return [fact.type, fact.about];
  if (fact.type === "ssi-flag") return [fact.type, "ssi"];
  if (fact.type === "named") return [];
  return ["income" in fact ? fact.income : fact.type];
}
