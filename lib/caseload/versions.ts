import { fingerprint } from "@/lib/access/encryption";
import { Stale } from "@/lib/core/values/refusal";
import type { Benefit, Case, Income, Membership, Person } from "@/lib/generated/prisma/client";

// A form carries the version of the values that it shows, so that it overwrites no later change.

const SHOWN = {
  case: [
    "workerName",
    "officeId",
    "address",
    "city",
    "state",
    "zip",
    "language",
    "snapReporting",
    "nextReview",
    "certifiedOn",
    "phone",
  ] satisfies (keyof Case)[],
  member: ["spells"] satisfies (keyof Membership)[],
  person: [
    "lastName",
    "firstName",
    "middleName",
    "dob",
    "sex",
    "encryptedSsn",
    "encryptedClaimNumber",
    "encryptedAlienNumber",
    "student",
    "protected",
  ] satisfies (keyof Person)[],
  benefit: [
    "program",
    "start",
    "end",
    "monthlyAmount",
    "incomeLimit",
    "householdSize",
    "shelter",
    "medicalDeduction",
    "dependentCare",
    "childSupport",
    "elderlyDisabled",
    "homeless",
  ] satisfies (keyof Benefit)[],
  income: [
    "type",
    "payer",
    "payerIdDigest",
    "monthlyAmount",
    "start",
    "end",
  ] satisfies (keyof Income)[],
};

type Form = keyof typeof SHOWN;
type Stored<F extends Form> = Record<(typeof SHOWN)[F][number], unknown>;

export function versionOf<F extends Form>(form: F, stored: Stored<F>): string {
  const columns: readonly (keyof Stored<F>)[] = SHOWN[form];
  const values = columns.map((column) => {
    const value = stored[column];
    return value instanceof Uint8Array ? [...value] : value;
  });
  return Buffer.from(fingerprint(JSON.stringify(values))).toString("base64url");
}

/** Read `stored` under a lock. A change that came from no form has no version, and passes. */
export function refuseStale<F extends Form>(form: F, stored: Stored<F>, version?: string): void {
  if (version === undefined || version === versionOf(form, stored)) return;
  throw new Stale(
    "Someone else, or an import, changed this while you had it open, so nothing was saved. " +
      "It now shows the new values: make your change again.",
  );
}
