// Whether a record, or another person id, has a person's names and birth date.

import type { Client } from "@/lib/core/rules/client";
import type { RecordedPerson } from "@/lib/core/rules/facts";
import { distinct } from "@/lib/core/values/collections";
import type { Day, Month } from "@/lib/core/values/day";
import { foldName, hasLetters, surnamesAgree, wordsOf } from "./names";
import { isNickname } from "./nicknames";

export type KnownPerson = Pick<Client, "lastName" | "firstName" | "middleName" | "dob">;

/** One letter wrong, missing or added, or two neighbours swapped. */
function oneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restMatches = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restMatches(2, 2);
  return swapped || restMatches(1, 1) || restMatches(1, 0) || restMatches(0, 1);
}

function givenNamesAgree(a: string, b: string): boolean {
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  if (shorter === "") return false;
  if (longer.startsWith(shorter)) return true;
  // An initial agrees only with a name that begins with it.
  if (shorter.length === 1) return false;
  return longer.endsWith(shorter) || oneSlipApart(a, b) || isNickname(a, b);
}

/** A first name as a whole, and without the middle name or initial that a file may put after it. */
function formsOf(name: string): string[] {
  return distinct([foldName(name), wordsOf(name)[0] ?? ""]);
}

function isMiddleName(firstName: string, middleName: string | null | undefined): boolean {
  const [first, middle] = [foldName(firstName), foldName(middleName ?? "")];
  return first.length > 1 && middle.length > 1 && givenNamesAgree(first, middle);
}

function firstNamesAgree(record: RecordedPerson, person: KnownPerson): boolean | null {
  const [theirs, ours] = [record.firstName, person.firstName];
  if (!hasLetters(theirs) || !hasLetters(ours)) return null;
  return (
    theirs === ours ||
    formsOf(theirs).some((form) => givenNamesAgree(form, foldName(ours))) ||
    formsOf(ours).some((form) => givenNamesAgree(form, foldName(theirs))) ||
    isMiddleName(theirs, person.middleName) ||
    isMiddleName(ours, record.middleName)
  );
}

/** Files write a day in 1900 or 1901 for a birth date that they do not have. */
export function birthDateOf({ dob }: RecordedPerson): Day | Month | null {
  return dob && dob >= "1902" ? dob : null;
}

/** `written` may lack its day. */
export function birthDatesAgree(written: Day | Month, dob: Day): boolean {
  const [year, month, day] = dob.split("-").map(Number);
  const [otherYear, otherMonth, otherDay = day] = written.split("-").map(Number);
  if (year !== otherYear) {
    return Math.abs(year! - otherYear!) === 1 && month === otherMonth && day === otherDay;
  }
  return month === otherMonth || day === otherDay || (month === otherDay && day === otherMonth);
}

/** Each is null when the record does not give it. */
export interface Likeness {
  surname: boolean | null;
  firstName: boolean | null;
  birthDate: boolean | null;
}

export function likenessOf(record: RecordedPerson, person: KnownPerson): Likeness {
  const dob = birthDateOf(record);
  return {
    surname: hasLetters(record.lastName) ? surnamesAgree(record.lastName, person.lastName) : null,
    firstName: firstNamesAgree(record, person),
    birthDate: dob === null ? null : birthDatesAgree(dob, person.dob),
  };
}

/** Both names disagree, or the surname does and the record gives nothing else to go by. */
export function hasOtherNames({ surname, firstName, birthDate }: Likeness): boolean {
  return surname === false && (firstName ?? birthDate) !== true;
}

/** Nothing in the record suggests another person, not even a twin. */
export function isSamePerson(record: RecordedPerson, person: KnownPerson): boolean {
  const likeness = likenessOf(record, person);
  return !hasOtherNames(likeness) && likeness.firstName !== false && likeness.birthDate !== false;
}

/** Sorts person ids that share an SSN into the human beings that they stand for. */
export function individualsAmong<P extends KnownPerson>(people: readonly P[]): P[][] {
  const individuals: P[][] = [];
  for (const person of people) {
    const known = individuals.find((ids) => ids.every((other) => isSamePerson(other, person)));
    if (known) known.push(person);
    else individuals.push([person]);
  }
  return individuals;
}

function isSpelledAs(written: string | null, name: string | null): boolean {
  if (written === name || !hasLetters(written)) return true;
  const [theirs, ours] = [foldName(written), foldName(name ?? "")];
  // Fixed-width files cut long names short, some at seven letters.
  return theirs === ours || (theirs.length >= 7 && ours.startsWith(theirs));
}

export function hasSameSpelling(record: RecordedPerson, person: KnownPerson): boolean {
  return (
    isSpelledAs(record.lastName, person.lastName) && isSpelledAs(record.firstName, person.firstName)
  );
}

/**
 * Of several people under one SSN, the ids of the one whom a record names. Empty when it could be
 * either's, or names none of them.
 */
export function whomItNames<P extends KnownPerson>(
  record: RecordedPerson,
  people: readonly P[],
): P[] {
  const individuals = individualsAmong(people);
  if (individuals.length === 1) return individuals[0]!;
  const named = individuals.filter((ids) => ids.some((person) => isSamePerson(record, person)));
  return named.length === 1 ? named[0]! : [];
}
