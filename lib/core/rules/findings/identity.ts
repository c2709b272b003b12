import { type Client, fullName } from "@/lib/core/rules/client";
import type { IdentityFact } from "@/lib/core/rules/facts";
import { isSamePerson } from "@/lib/core/rules/names/likeness";
import { type Name, foldName } from "@/lib/core/rules/names/names";
import { distinct } from "@/lib/core/values/collections";
import { formatDate } from "@/lib/core/values/day";
import { countOf, listInWords } from "@/lib/core/values/words";
import type { FindingType, Remarks } from "./finding-type";

/** One reason to think that records are about someone else. */
export interface Doubt extends Pick<IdentityFact, "reason" | "name" | "dob"> {
  /** What the records report, which does not count until the person is confirmed. Absent when SSA itself has the doubt. */
  reports?: string[];
  /** The name in its parts, when a correction of the case could settle the doubt. */
  spelled?: Name;
  /** The other case that `reason` names. */
  caseNumber?: string;
  enteredTwice?: true;
}

export interface IdentityFinding extends Doubt, Pick<IdentityFact, "type" | "period"> {
  /** Set when the alert itself must not name the person. */
  personId?: number;
  /** Further doubts about the same person. */
  others?: Doubt[];
}

export function doubtsIn(finding: IdentityFinding): Doubt[] {
  const { reason, name, dob, reports, spelled, caseNumber, enteredTwice, others = [] } = finding;
  return [{ reason, name, dob, reports, spelled, caseNumber, enteredTwice }, ...others];
}

/** A finding of version 0.1 has no birth date, and stands for any. */
export function isSameDoubt(later: Doubt, earlier: Doubt): boolean {
  return (
    later.reason === earlier.reason &&
    (earlier.name === null || later.name?.toUpperCase() === earlier.name.toUpperCase()) &&
    (earlier.dob === undefined || later.dob === earlier.dob)
  );
}

/** `doubts` is not empty. Like ones become one, which tells all that they report. */
export function findingOfDoubts(doubts: readonly Doubt[]): IdentityFinding {
  const kept: Doubt[] = [];
  for (const doubt of doubts) {
    const at = kept.findIndex((other) => isSameDoubt(doubt, other));
    const reports = doubt.reports && distinct([...(kept[at]?.reports ?? []), ...doubt.reports]);
    if (at < 0) kept.push(doubt);
    else kept[at] = { ...doubt, reports };
  }
  const [first, ...others] = kept;
  return { type: "identity", ...first!, ...(others.length > 0 && { others }) };
}

function isCorrected({ spelled, dob }: Doubt, now: Client, then: Partial<Client>): boolean {
  if (!spelled) return false;
  const record = { ...spelled, dob };
  return isSamePerson(record, now) && !isSamePerson(record, { ...now, ...then });
}

export const identity: FindingType<IdentityFinding & Remarks> = {
  kind: () => "identity",
  matter: ({ personId }) => (personId ? `identity:${personId}` : "identity"),
  people: ({ personId }) => (personId ? [personId] : []),
  caseNumbers: (finding) => doubtsIn(finding).flatMap(({ caseNumber }) => caseNumber ?? []),
  repeats: (later, earlier) =>
    doubtsIn(later).every((doubt) =>
      doubtsIn(earlier).some(
        (known) =>
          isSameDoubt(doubt, known) &&
          (doubt.reports ?? []).every((report) => known.reports?.includes(report) ?? true),
      ),
    ),
  join: (current, news) => ({
    ...findingOfDoubts([...doubtsIn(current), ...doubtsIn(news)]),
    period: current.period,
    personId: current.personId,
  }),
  // A verified SSN settles SSA's own doubt, and says nothing of a stranger's record under it.
  amend(current, { settledBy }) {
    const bySsa = doubtsIn(current).every(({ reports, caseNumber }) => !reports && !caseNumber);
    return settledBy && bySsa ? { ...current, settledBy } : current;
  },
  reliability: () => "lead",
  outlivesCase: true,
  remembers: ({ lastName, firstName, dob }) => ({ lastName, firstName, dob }),
  caseAgrees: (finding, { client }) =>
    doubtsIn(finding).every((doubt) => isCorrected(doubt, client, finding.caseThen ?? {})),
  whenAgreed: 11,

  summary({ reason, name, dob, others }) {
    const about = reason.includes("birth date") && dob ? formatDate(dob) : name;
    const more = others ? `; ${countOf(others.length, "more doubt")}` : "";
    return `${reason}${about ? `: ${about}` : ""}${more}`;
  },

  sentence({ reason, reports = [], caseNumber }, name) {
    if (caseNumber) return `${name}'s SSN is on the caseload more than once. ${reason}.`;
    const held =
      reports.length > 0 ? ` It reports ${listInWords(reports)}, which has not been counted.` : "";
    return `This record may not be about ${name}. ${reason}.${held}`;
  },

  sides: (finding, { client }) =>
    doubtsIn(finding).flatMap(({ name, dob }) => [
      {
        label: "Name",
        source: name,
        case: fullName(client),
        differs: name !== null && foldName(name) !== foldName(fullName(client)),
      },
      {
        label: "Date of birth",
        source: dob ? formatDate(dob) : null,
        case: formatDate(client.dob),
        differs: !client.dob.startsWith(dob ?? ""),
      },
    ]),

  advice({ enteredTwice, caseNumber }) {
    if (enteredTwice) {
      return "Merge the two ids, here and in the eligibility system. Until then they count as one member.";
    }
    return caseNumber
      ? "Check each person's Social Security card, and correct the SSN that is wrong. Until then a record goes only to the one whom it names."
      : "Check the name, birth date and SSN against the person's documents, and correct the case if it is wrong. Then say whose record this is.";
  },
};
