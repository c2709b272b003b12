import { compareCaseNumbers, listName } from "@/lib/core/rules/client";
import { isActive } from "@/lib/core/rules/programs";
import type { Prisma } from "@/lib/generated/prisma/client";
import { publicPersonId } from "./person-summary";

/** Who a line of a list is about. */
export interface ListedPerson {
  id: number;
  externalId: string;
  name: string;
  caseNumber: string | null;
  worker: string | null;
}

export const LISTED_PERSON_SELECT = {
  id: true,
  externalId: true,
  encryptedSsn: true,
  lastName: true,
  firstName: true,
  memberships: {
    select: { status: true, spells: true, case: { select: { number: true, workerName: true } } },
  },
} satisfies Prisma.PersonSelect;

type StoredPerson = Prisma.PersonGetPayload<{ select: typeof LISTED_PERSON_SELECT }>;

/** As on an alert, the case is the lowest-numbered one on which the person is active. */
export function toListedPerson(person: StoredPerson): ListedPerson {
  const cases = person.memberships.toSorted((a, b) => {
    return compareCaseNumbers(a.case.number, b.case.number);
  });
  const main = (cases.find(isActive) ?? cases[0])?.case;
  return {
    id: person.id,
    externalId: publicPersonId(person),
    name: listName(person),
    caseNumber: main?.number ?? null,
    worker: main?.workerName ?? null,
  };
}
