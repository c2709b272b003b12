import { type Actor, can } from "@/lib/access/actor";
import { decryptText } from "@/lib/access/encryption";
import type { IncomeType } from "@/lib/core/rules/income-types";
import type { Day, Period } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { isNeverIssued } from "@/lib/core/values/ssn";
import type { Prisma } from "@/lib/generated/prisma/client";
import { fromDbDate } from "@/lib/platform/dates";
import type { Sex } from "./caseload-table";
import { maskNumber, shownPersonId } from "./masks";
import { versionOf } from "./versions";

export interface IncomeSummary extends Period {
  id: number;
  version: string;
  type: IncomeType;
  payer: string | null;
  maskedPayerId: string | null;
  monthlyAmount: Cents;
  start: Day;
}

/** A person as a browser may have them: no number in it is whole. */
export interface PersonSummary {
  id: number;
  version: string;
  /** The agency's person id, masked when it is the SSN. */
  externalId: string;
  lastName: string;
  firstName: string | null;
  middleName: string | null;
  dob: Day;
  sex: Sex | null;
  ssnLastFour: string | null;
  ssnNeverIssued: boolean;
  maskedClaimNumber: string | null;
  maskedAlienNumber: string | null;
  student: boolean;
  protected: boolean;
  /** Newest first. */
  income: IncomeSummary[];
}

export const PERSON_SUMMARY_SELECT = {
  id: true,
  externalId: true,
  lastName: true,
  firstName: true,
  middleName: true,
  dob: true,
  sex: true,
  encryptedSsn: true,
  encryptedClaimNumber: true,
  encryptedAlienNumber: true,
  student: true,
  protected: true,
  income: { orderBy: [{ start: "desc" }, { id: "asc" }] },
} satisfies Prisma.PersonSelect;

type StoredPerson = Prisma.PersonGetPayload<{ select: typeof PERSON_SUMMARY_SELECT }>;

function masked(encrypted: Uint8Array | null): string | null {
  const number = decryptText(encrypted);
  return number && maskNumber(number);
}

/** The agency's person id, for lists and exports, which never hold an SSN. */
export function publicPersonId(person: Pick<StoredPerson, "externalId" | "encryptedSsn">): string {
  return shownPersonId(person.externalId, decryptText(person.encryptedSsn));
}

/** `training` comes from `isTraining`. */
export function toPersonSummary(person: StoredPerson, training: boolean): PersonSummary {
  const ssn = decryptText(person.encryptedSsn);
  return {
    id: person.id,
    version: versionOf("person", person),
    externalId: shownPersonId(person.externalId, ssn),
    lastName: person.lastName,
    firstName: person.firstName,
    middleName: person.middleName,
    dob: fromDbDate(person.dob),
    sex: person.sex as Sex | null,
    ssnLastFour: ssn && ssn.slice(-4),
    ssnNeverIssued: !training && ssn !== null && isNeverIssued(ssn),
    maskedClaimNumber: masked(person.encryptedClaimNumber),
    maskedAlienNumber: masked(person.encryptedAlienNumber),
    student: person.student,
    protected: person.protected,
    income: person.income.map((row) => ({
      id: row.id,
      version: versionOf("income", row),
      type: row.type as IncomeType,
      payer: row.payer,
      maskedPayerId: masked(row.encryptedPayerId),
      monthlyAmount: row.monthlyAmount,
      start: fromDbDate(row.start),
      end: fromDbDate(row.end),
    })),
  };
}

/** Which controls a screen offers. The use cases check again. */
export interface ClientRights {
  canEdit: boolean;
  canReveal: boolean;
  canLiftProtection: boolean;
  canMerge: boolean;
}

/** `inChangeScope`: the case or person also lies in the actor's scope for "change". */
export function clientRights(actor: Actor, inChangeScope: boolean): ClientRights {
  return {
    canEdit: inChangeScope && can(actor, "clients.edit"),
    canReveal: inChangeScope && can(actor, "ssn.reveal"),
    canLiftProtection: inChangeScope && can(actor, "alerts.supervise"),
    canMerge: inChangeScope && can(actor, "people.merge"),
  };
}
