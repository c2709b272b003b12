// Whether a record that was found by a number is about the person, and what of it may count.

import { fullName } from "@/lib/core/rules/client";
import type { Fact, IdentityFact, NamedFact, RecordedPerson } from "@/lib/core/rules/facts";
import {
  type KnownPerson,
  type Likeness,
  birthDateOf,
  hasOtherNames,
  hasSameSpelling,
  isSamePerson,
  likenessOf,
} from "@/lib/core/rules/names/likeness";
import type { Policy } from "@/lib/core/settings/settings";
import { type Day, type Period, ageOn } from "@/lib/core/values/day";
import { periodOfTerm } from "@/lib/core/values/quarter";
import { isEarnings } from "../facts";
import { CONFIRMED, firstReleaseKey, recordKey, strangerKey, triedKeys } from "./verdict-keys";

/** The person, with what only the database can tell. */
export interface Subject extends KnownPerson {
  /** Whether a worker's verdict was kept under this key. Absent when there is no verdict at all. */
  decided?(key: string): boolean;
  hasSsn(ssn: string): boolean;
  /** Someone else on the caseload has the same SSN, and the record does not tell them apart. */
  eithers?: boolean;
}

export interface FoundFacts {
  /** A record with two parts can name the person twice. */
  about: RecordedPerson[];
  facts: Fact[];
}

interface Receipt {
  policy: Policy;
  receivedOn: Day;
}

const OTHER_NAME = "The SSN came back with another name";

function workedOn(fact: Fact, receivedOn: Day): Day | null {
  if (fact.type === "job") return fact.hiredOn ?? receivedOn;
  // Unemployment and state disability are paid only to those who have worked.
  if (fact.type === "payment") return fact.issuedOn;
  return fact.type === "total" && isEarnings(fact) ? periodOfTerm(fact.term).end : null;
}

function pastPeriod(fact: Fact | undefined): Period | undefined {
  if (fact?.type === "confinement") return { start: fact.start, end: fact.end };
  return fact?.type === "total" ? periodOfTerm(fact.term) : undefined;
}

/** What a worker has confirmed is not doubted again. */
function confirmedLikeness(record: RecordedPerson, person: Subject): Likeness {
  const likeness = likenessOf(record, person);
  return {
    ...likeness,
    ...(person.decided?.(CONFIRMED.name(record)) && { surname: true, firstName: true }),
    ...(person.decided?.(CONFIRMED.birthDate(record)) && { birthDate: true }),
  };
}

function doubtOfPerson(
  record: RecordedPerson,
  facts: readonly Fact[],
  person: Subject,
): string | null {
  const likeness = confirmedLikeness(record, person);
  if (hasOtherNames(likeness)) return OTHER_NAME;
  if (likeness.birthDate === false) return "The SSN came back with another birth date";
  const isGrave = facts.some(({ type }) => type === "death" || type.startsWith("confinement"));
  if (likeness.firstName === false && isGrave) return "The SSN came back with another first name";
  const isOtherSsn =
    record.otherSsn &&
    facts.some(({ type }) => type !== "message") &&
    !person.decided?.(CONFIRMED.ssn(record));
  return isOtherSsn ? "The record has a second SSN for this person" : null;
}

function doubtOfFact(fact: Fact, person: Subject, { policy, receivedOn }: Receipt): string | null {
  if (person.decided?.(CONFIRMED.fact(fact))) return null;
  if (
    fact.type === "death" &&
    fact.diedOn &&
    fact.diedOn < person.dob.slice(0, fact.diedOn.length)
  ) {
    return "The reported death comes before this person's birth";
  }
  const day = workedOn(fact, receivedOn);
  const tooYoung = day !== null && ageOn(person.dob, day) < policy.workingAge;
  return tooYoung ? `Work is reported for a child under ${policy.workingAge}` : null;
}

function doubtAbout(found: FoundFacts, person: Subject, receipt: Receipt): IdentityFact | null {
  const { about, facts } = found;
  const doubt = (reason: string, record = about[0]!): IdentityFact => ({
    type: "identity",
    reason,
    name: fullName(record) || null,
    period: pastPeriod(facts[0]),
    dob: birthDateOf(record),
    heldBack: found,
  });
  if (person.eithers) {
    const reason =
      "Two people on the caseload have this SSN, and the record does not say whose it is";
    return { ...doubt(reason), eithers: true };
  }
  for (const record of about) {
    const reason = doubtOfPerson(record, facts, person);
    if (reason) return doubt(reason, record);
  }
  const reason = facts.map((fact) => doubtOfFact(fact, person, receipt)).find(Boolean);
  return reason ? doubt(reason) : null;
}

/** How a record that counts names the person, where that is not just as the case does. */
function namedIn(record: RecordedPerson, person: Subject): NamedFact | [] {
  const written = birthDateOf(record);
  const name = hasSameSpelling(record, person) ? null : fullName(record);
  const dob = written && !person.dob.startsWith(written) ? written : null;
  if (name === null && dob === null) return [];
  const otherFirstName = confirmedLikeness(record, person).firstName === false;
  return { type: "named", name, dob, ...(otherFirstName && { otherFirstName }) };
}

/** The death of an account's holder is the person's own only on their own number. */
function withHoldersDeath(fact: Fact, person: Subject): Fact {
  if (fact.type !== "death" || !fact.ofHolder || person.hasSsn(fact.ofHolder)) return fact;
  return { type: "message", text: fact.report };
}

/** The facts that no verdict has rejected. What comes with a rejected claim goes with it. */
function withoutRejected({ about, facts }: FoundFacts, person: Subject): Fact[] {
  const { decided } = person;
  if (!decided) return facts;
  const [name, period] = [fullName(about[0]!), pastPeriod(facts[0])];
  const whole = [
    recordKey(facts),
    firstReleaseKey(facts),
    firstReleaseKey([{ type: "identity", reason: OTHER_NAME, name, period }]),
    ...about.filter((record) => !isSamePerson(record, person) || record.otherSsn).map(strangerKey),
  ];
  if (whole.some(decided)) return [];
  const isRejected = (fact: Fact): boolean => triedKeys(fact).some(decided);
  return facts.some(isRejected)
    ? facts.filter((fact) => fact.type === "benefit" && !isRejected(fact))
    : facts;
}

/** The source's own doubt needs no second one, and the retraction of a death can harm nobody. */
function needsNoCheck(facts: readonly Fact[]): boolean {
  return facts.every(
    (fact) => fact.type === "identity" || (fact.type === "death" && fact.retracted),
  );
}

/**
 * The facts to store for a person: the record's own, or a doubt that holds them back. Empty when a
 * worker has found such a record to be someone else's.
 */
export function screenRecord(found: FoundFacts, person: Subject, receipt: Receipt): Fact[] {
  const { about } = found;
  const read = found.facts.map((fact) => withHoldersDeath(fact, person));
  const facts = withoutRejected({ about, facts: read }, person);
  if (needsNoCheck(facts)) return facts;
  const doubt = doubtAbout({ about, facts }, person, receipt);
  const screened = doubt ? [doubt] : [...facts, ...about.flatMap((each) => namedIn(each, person))];
  return person.decided?.(recordKey(screened)) ? [] : screened;
}
