import type { PoolClient } from "pg";
import { fingerprint } from "@/lib/access/encryption";
import {
  NO_PERSON_NUMBER,
  caseNumbersFor,
  personIdIn,
} from "@/lib/core/exchanges/recipients/case-id";
import type { Recipient } from "@/lib/core/exchanges/recipients/read-recipients";
import { written } from "@/lib/core/exchanges/recipients/written-text";
import { type Name, foldName } from "@/lib/core/rules/names/names";
import type { AidHistory } from "@/lib/core/rules/spells";
import { groupBy } from "@/lib/core/values/collections";
import type { Day } from "@/lib/core/values/day";
import {
  type StoredCase,
  type StoredPerson,
  findCases,
  loadPeople,
  membersByCase,
} from "./stored-households";

/** Whom a record is about, and what we have on them already. */
export interface Identified {
  caseNumber: string;
  personId: string;
  storedCase?: StoredCase;
  person?: StoredPerson;
  aidStatus?: AidHistory;
}

type Someone = Name & { ssn: string | null; dob: Day };

/** The file has no centuries. */
export function shortDay(day: Day): string {
  return day.slice(2);
}

function bySsnAndName({ ssn, firstName }: Someone): string | null {
  return ssn && `${ssn} ${foldName(firstName ?? "").slice(0, 3)}`;
}

function byNameAndBirth({ lastName, firstName, dob }: Someone): string {
  return [written("lastName", lastName), written("firstName", firstName), shortDay(dob)].join("|");
}

/** Across cases an SSN alone proves nothing: two people under one SSN is something to find. */
function acrossCases(someone: Someone): string | null {
  const key = bySsnAndName(someone);
  return key && `${key} ${shortDay(someone.dob)}`;
}

function newPersonId(recipient: Recipient): string {
  const id = personIdIn(recipient.caseId, recipient.personNumber);
  if (recipient.personNumber !== NO_PERSON_NUMBER) return id;
  const digest = fingerprint(`${id} ${byNameAndBirth(recipient)}`);
  return `R${digest.readBigUInt64BE().toString(36).padStart(11, "0").slice(-11).toUpperCase()}`;
}

/** The file has no person ids, so this finds its people among ours, and gives ids to the rest. */
export class RecipientIdentifier {
  /** So that a new person who is on two cases of the file gets one id. */
  private readonly newPeople = new Map<string, string>();

  constructor(
    private readonly client: PoolClient,
    private readonly ownCounty: string,
  ) {}

  async identify(recipients: readonly Recipient[]): Promise<Identified[]> {
    const caseIds = recipients.map(({ caseId }) => caseId);
    const cases = await findCases(this.client, caseIds, this.ownCounty);
    const newIds = recipients.map(newPersonId);
    const people = await loadPeople(
      this.client,
      cases.flatMap((each) => each?.id ?? []),
      recipients.flatMap(({ ssn }) => ssn ?? []),
      newIds,
    );
    const members = membersByCase(people);
    const byId = new Map(people.map((person) => [person.externalId, person]));
    const anywhere = groupBy(people, acrossCases);

    return recipients.map((recipient, at) => {
      const storedCase = cases[at];
      const household = (storedCase && members.get(storedCase.id)) ?? [];
      const onCase = (keyOf: (someone: Someone) => string | null): StoredPerson | undefined =>
        household.find(({ person }) => keyOf(person) && keyOf(person) === keyOf(recipient))?.person;
      const key = acrossCases(recipient);
      const person =
        onCase(acrossCases) ??
        onCase(byNameAndBirth) ??
        onCase(bySsnAndName) ??
        byId.get(newIds[at]!) ??
        (key ? anywhere.get(key)?.[0] : undefined);
      return {
        caseNumber: storedCase?.number ?? caseNumbersFor(recipient.caseId, this.ownCounty).at(-1)!,
        personId: person?.externalId ?? this.idOfNewPerson(key, newIds[at]!),
        storedCase,
        person,
        aidStatus: household.find((member) => member.person === person)?.aidStatus,
      };
    });
  }

  private idOfNewPerson(key: string | null, offered: string): string {
    if (key === null) return offered;
    if (!this.newPeople.has(key)) this.newPeople.set(key, offered);
    return this.newPeople.get(key)!;
  }
}
