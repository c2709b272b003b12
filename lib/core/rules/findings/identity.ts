import { formatDate } from "@/lib/core/values/day";
import { fullName } from "../client";
import type { IdentityFact } from "../facts";
import type { FindingType } from "./finding-type";

export interface IdentityFinding extends IdentityFact {
  /** Set when the alert itself must not name the person. */
  personId?: number;
  /** The other case that `reason` names. */
  caseNumber?: string;
}

export const identity: FindingType<IdentityFinding> = {
  kind: () => "identity",
  matter: ({ personId }) => (personId ? `identity:${personId}` : "identity"),
  people: ({ personId }) => (personId ? [personId] : []),
  caseNumbers: ({ caseNumber }) => (caseNumber ? [caseNumber] : []),
  repeats: (later, earlier) =>
    later.reason === earlier.reason && later.name?.toUpperCase() === earlier.name?.toUpperCase(),
  reliability: () => "lead",
  remembers: ({ lastName, firstName, dob }) => ({ lastName, firstName, dob }),

  summary: ({ reason, name }) => (name ? `${reason}: ${name}` : reason),
  sentence: ({ reason }, name) => `This record may not be about ${name}. ${reason}.`,

  sides: ({ name }, { client }) => [
    { label: "Name", source: name, case: fullName(client), differs: name !== null },
    { label: "Date of birth", source: null, case: formatDate(client.dob) },
  ],

  advice: () =>
    "Check the name, birth date and SSN against the person's documents, and correct the case if it is wrong. What is in doubt was not compared, so read the record if it does prove to be theirs.",
};
