import { aidCodeFor } from "@/lib/core/exchanges/recipients/aid-codes";
import { flagsOf, programsReceivedIn } from "@/lib/core/exchanges/recipients/aid-months";
import { type CaseId, NO_PERSON_NUMBER, personIdIn } from "@/lib/core/exchanges/recipients/case-id";
import type { RecipientShape } from "@/lib/core/exchanges/recipients/layout";
import {
  addressLines,
  inCapitals,
  written,
  writtenAddress,
} from "@/lib/core/exchanges/recipients/written-text";
import type { Draft } from "@/lib/core/records/layout";
import { type BudgetedIncome, budgeted } from "@/lib/core/rules/client";
import { type Day, type Month, ageOn, lastDayOf, yearOf } from "@/lib/core/values/day";
import { sum } from "@/lib/core/values/money";
import type { Member, StoredCase } from "./stored-households";

const MOST_EARNINGS = 9_999_999;

export interface Subject extends Member {
  caseId: CaseId;
  /** Blank where it must not leave the agency. */
  home: Pick<StoredCase, "address" | "city" | "zip">;
  income: readonly BudgetedIncome[];
}

/** A record to write, and in words each thing about the person that it cannot hold. */
export function recipientRecord(
  { person, aidStatus, caseId, home, income }: Subject,
  months: readonly Month[],
  today: Day,
): { draft: Draft<RecipientShape>; losses: string[] } {
  const number = person.externalId.slice(-2);
  const isNumbered = personIdIn(caseId, number) === person.externalId && /^\w\w$/.test(number);
  const lastName = written("lastName", person.lastName);
  const firstName = written("firstName", person.firstName);
  const sex = person.sex === "F" || person.sex === "M" ? person.sex : null;
  const [line1, line2] = addressLines(home.address);
  const city = written("city", home.city);
  const [, zip, zipExtension] = /^(\d{5})(?:[- ]?(\d{4}))?$/.exec(home.zip ?? "") ?? [];
  const earnings = sum(
    months.map(
      (month) => budgeted(income, "wages", month) + budgeted(income, "self-employment", month),
    ),
  );

  const losses = {
    "last name cut to 15 letters": lastName.length < inCapitals(person.lastName).length,
    "first name cut to 10 letters": firstName !== inCapitals(person.firstName),
    "name not in the Latin alphabet": [person.lastName, person.firstName].some(
      (name) => name && !inCapitals(name),
    ),
    "sex left blank, as it is not M or F": sex === null,
    "born 100 or more years ago": yearOf(today) - yearOf(person.dob) >= 100,
    "address cut to two lines of 21 letters":
      writtenAddress(home.address) !== inCapitals(home.address),
    "city cut to 15 letters": city !== inCapitals(home.city),
    "ZIP code left blank, as it is not 5 or 9 digits": home.zip !== null && !zip,
    "earnings given as $99,999.99": earnings > MOST_EARNINGS,
  };
  const draft = {
    person: {
      ssn: person.ssn ?? "000000000",
      lastName,
      firstName,
      middleInitial: written("middleInitial", person.middleName),
      sex,
    },
    dob: person.dob,
    aidStart: aidStatus.aid.start,
    caseId: {
      ...caseId,
      aidCode: aidCodeFor(aidStatus.programs, ageOn(person.dob, lastDayOf(months[0]!))),
      personNumber: isNumbered ? number : NO_PERSON_NUMBER,
    },
    address: { line1, line2, city, zip, zipExtension },
    aid: {
      earnings: Math.min(earnings, MOST_EARNINGS),
      months: months.map((month) => flagsOf(programsReceivedIn(month, aidStatus))),
    },
  };
  return { draft, losses: Object.entries(losses).flatMap(([loss, holds]) => (holds ? loss : [])) };
}
