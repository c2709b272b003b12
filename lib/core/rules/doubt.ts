import type { Policy } from "@/lib/core/settings/settings";
import { type Day, type Period, ageOn } from "@/lib/core/values/day";
import { periodOfTerm } from "@/lib/core/values/quarter";
import { type Client, fullName } from "./client";
import type { Fact, IdentityFact } from "./facts";
import { namesAgree } from "./names";

interface NamedRecord {
  lastName: string | null;
  firstName: string | null;
  facts: readonly Fact[];
}

type Person = Pick<Client, "lastName" | "firstName" | "dob">;

function workedOn(fact: Fact, receivedOn: Day): Day | null {
  if (fact.type === "job") return fact.hiredOn ?? receivedOn;
  const earned = fact.type === "total" && (fact.match === "wage" || fact.match === "beer");
  return earned ? periodOfTerm(fact.term).end : null;
}

function pastPeriod(fact: Fact | undefined): Period | undefined {
  if (fact?.type === "confinement") return { start: fact.start, end: fact.end };
  return fact?.type === "total" ? periodOfTerm(fact.term) : undefined;
}

/** Why a record found by its SSN may be about someone else. Such a record counts for nothing more. */
export function doubtAbout(
  record: NamedRecord,
  person: Person,
  { policy, receivedOn }: { policy: Policy; receivedOn: Day },
): IdentityFact | null {
  const doubt = (reason: string, name: string | null): IdentityFact => {
    return { type: "identity", reason, name, period: pastPeriod(record.facts[0]) };
  };
  if (!namesAgree(record, person)) {
    return doubt("The SSN came back with another name", fullName(record));
  }
  const tooYoung = record.facts.some((fact) => {
    const day = workedOn(fact, receivedOn);
    return day !== null && ageOn(person.dob, day) < policy.workingAge;
  });
  return tooYoung ? doubt(`Work is reported for a child under ${policy.workingAge}`, null) : null;
}
