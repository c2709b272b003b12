// Several person ids under one SSN: different people, or one person entered twice.

import {
  type BudgetedIncome,
  type Client,
  type Participation,
  compareCaseNumbers,
  fullName,
} from "@/lib/core/rules/client";
import type { Result } from "@/lib/core/rules/compare-client";
import { withCaseThen } from "@/lib/core/rules/findings";
import type { IdentityFinding } from "@/lib/core/rules/findings/identity";
import { isSamePerson } from "@/lib/core/rules/names/likeness";
import { isActive } from "@/lib/core/rules/programs";
import { spellsOf, summarizeSpells } from "@/lib/core/rules/spells";
import { groupBy } from "@/lib/core/values/collections";

function sharedCase(a: Client, b: Client): Participation | undefined {
  return a.cases.find(({ caseId }) => b.cases.some((other) => other.caseId === caseId));
}

function isOnAid({ cases }: Client): boolean {
  return cases.some(isActive);
}

function describeStranger(person: Client, stranger: Client): IdentityFinding {
  const { caseNumber } =
    sharedCase(person, stranger) ?? stranger.cases.find(isActive) ?? stranger.cases[0]!;
  const sameNames = isSamePerson({ ...stranger, dob: null }, person);
  const how = sameNames ? "with another birth date" : "under another name";
  return {
    type: "identity",
    reason: `Case ${caseNumber} has the same SSN ${how}`,
    caseNumber,
    // A protected person's name must not reach another case's worker.
    name: stranger.protected ? null : fullName(stranger),
    dob: stranger.protected ? null : stranger.dob,
  };
}

function describeTwice(person: Client, twin: Client): IdentityFinding {
  const { caseNumber } = sharedCase(person, twin)!;
  const reason = `Case ${caseNumber} lists this person twice, under two person ids`;
  return { type: "identity", reason, caseNumber, name: null, enteredTwice: true };
}

function resultOf(person: Client, other: Client, finding: IdentityFinding): Result {
  const theirs = person.protected || other.protected ? [] : other.cases;
  const cases = new Map(
    [...theirs, ...person.cases].filter(isActive).map((each) => [each.caseId, each]),
  );
  const isOwn = ({ caseId }: Participation): number =>
    Number(person.cases.some((each) => each.caseId === caseId && isActive(each)));
  return {
    personId: person.id,
    cases: [...cases.values()].sort((a, b) => isOwn(b) - isOwn(a)),
    finding: withCaseThen(finding, person),
    records: [],
    clearedBy: null,
  };
}

/** `clients` are everyone under one SSN, lowest person id first. The lowest who is active gets the alert. */
export function compareSharedSsn(clients: readonly Client[]): Result[] {
  const listed = clients.filter(({ cases }) => cases.length > 0);
  const person = listed.find(isOnAid);
  if (!person) return [];
  return listed.flatMap((other) => {
    if (other === person) return [];
    if (!isSamePerson(other, person))
      return resultOf(person, other, describeStranger(person, other));
    return sharedCase(person, other) ? resultOf(person, other, describeTwice(person, other)) : [];
  });
}

function withSpellsOf(twin: Client, cases: readonly Participation[]): Participation[] {
  const byCase = groupBy([...cases, ...twin.cases], ({ caseId }) => caseId);
  return [...byCase.values()]
    .map((places) => {
      const spells = places.flatMap(spellsOf);
      return { ...places[0]!, ...summarizeSpells(spells), spells };
    })
    .sort((a, b) => compareCaseNumbers(a.caseNumber, b.caseNumber));
}

/**
 * A person who is on a case twice counts once until the ids are merged: under the first id that is
 * active, with the other's spells and with the types of income that only the other has.
 */
export function asOneMember(client: Client, sameSsn: readonly Client[]): Client {
  const twins = sameSsn.filter((other) => isSamePerson(other, client) && sharedCase(other, client));
  const [first] = [client, ...twins].sort(
    (a, b) => Number(isOnAid(b)) - Number(isOnAid(a)) || a.id - b.id,
  );
  if (first !== client) return { ...client, countedAs: first!.id };
  return twins.reduce((whole, twin) => {
    const isNew = ({ type }: BudgetedIncome): boolean =>
      whole.income.every((row) => row.type !== type);
    const income = isOnAid(twin) ? [...whole.income, ...twin.income.filter(isNew)] : whole.income;
    return { ...whole, income, cases: withSpellsOf(twin, whole.cases) };
  }, client);
}
