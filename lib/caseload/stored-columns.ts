import { isDeepStrictEqual } from "node:util";
import { encryptText, hashSsn } from "@/lib/access/encryption";
import type { Row } from "@/lib/core/records/table";
import type { Case, Person } from "@/lib/generated/prisma/client";
import { toDbDate } from "@/lib/platform/dates";
import type { caseColumns, identityColumns } from "./caseload-table";
import { numberDigest } from "./number-digest";
import { searchName } from "./search-name";

// From a form's values to what Prisma stores.

type Identity = Row<typeof identityColumns>;

export function storedCase(
  values: Omit<Row<typeof caseColumns>, "office" | "worker">,
): Omit<Case, "id" | "number" | "sortKey" | "addedByFile" | "officeId" | "workerName"> {
  const { address, city, state, zip, phone, language } = values;
  return {
    address,
    city,
    state,
    zip,
    phone,
    language,
    snapReporting: values.snap_reporting,
    nextReview: toDbDate(values.next_review),
    certifiedOn: toDbDate(values.certified_on),
  };
}

export function storedIdentity(
  values: Identity,
): Pick<
  Person,
  "lastName" | "firstName" | "middleName" | "searchName" | "dob" | "sex" | "student"
> {
  return {
    lastName: values.last_name,
    firstName: values.first_name,
    middleName: values.middle_name,
    searchName: searchName(values.last_name, values.first_name, values.middle_name),
    dob: toDbDate(values.dob),
    sex: values.sex,
    student: values.student ?? false,
  };
}

/** The encrypted numbers for which `include` holds. */
export function storedNumbers(
  { ssn, claim_number, alien_number }: Identity,
  include: (column: string, typed: string | null) => boolean = () => true,
): Partial<Person> {
  return {
    ...(include("ssn", ssn) && {
      encryptedSsn: encryptText(ssn),
      ssnHash: ssn === null ? null : hashSsn(ssn),
    }),
    ...(include("claim_number", claim_number) && {
      encryptedClaimNumber: encryptText(claim_number),
      claimNumberDigest: numberDigest(claim_number),
    }),
    ...(include("alien_number", alien_number) && {
      encryptedAlienNumber: encryptText(alien_number),
      alienNumberDigest: numberDigest(alien_number),
    }),
  };
}

/** For the audit log: the names of the fields that differ, without their values. */
export function changedFields<T extends object>(before: T, after: T): string[] {
  return (Object.keys(after) as (keyof T & string)[])
    .filter((key) => !/^encrypted|^searchName$|^rowsDigest$/.test(key))
    .filter((key) => !isDeepStrictEqual(before[key], after[key]))
    .map((key) => key.replace(/(?:Hash|Digest)$/, ""));
}
