import { fullName } from "@/lib/core/rules/client";
import { formatDate } from "@/lib/core/values/day";
import type { Keys } from "@/lib/core/values/keyed-list";
import { maskSsnsExcept } from "@/lib/core/values/ssn";
import type { Client } from "../client";
import { type BenefitFinding, benefit } from "./benefit";
import { type CitizenshipFinding, citizenship } from "./citizenship";
import { type ConfinementFinding, confinement } from "./confinement";
import { type DeathFinding, death } from "./death";
import { type DisqualificationFinding, disqualification } from "./disqualification";
import { type DuplicateAidFinding, duplicateAid } from "./duplicate-aid";
import type { CaseNow, Figures, FindingType, Remarks, SideBySideRow } from "./finding-type";
import { type HouseholdFinding, household } from "./household";
import { type IdentityFinding, identity } from "./identity";
import { type ImmigrationFinding, immigration } from "./immigration";
import { type JobFinding, job } from "./job";
import { type OtherStateFinding, otherState } from "./other-state";
import { type Remark, remark } from "./remark";
import { type Restricted, restricted } from "./restricted";
import { type ReviewFinding, review } from "./review";

type OfAnyType =
  | BenefitFinding
  | JobFinding
  | DeathFinding
  | ConfinementFinding
  | OtherStateFinding
  | DuplicateAidFinding
  | HouseholdFinding
  | DisqualificationFinding
  | ImmigrationFinding
  | Restricted
  | IdentityFinding
  | CitizenshipFinding
  | ReviewFinding
  | Remark;

/** What a comparison found. Findings are stored: only add to these shapes. */
export type Finding = OfAnyType & Remarks;

const TYPES: { [F in OfAnyType as F["type"]]: FindingType<F> } = {
  benefit,
  job,
  death,
  confinement,
  "duplicate-aid": duplicateAid,
  "other-state": otherState,
  household,
  disqualification,
  immigration,
  restricted,
  identity,
  citizenship,
  review,
  remark,
};

export function typeOf(finding: Finding): FindingType<Finding> {
  return TYPES[finding.type];
}

/** Masks the SSNs in text about a finding. An employer of one household can report under an SSN. */
export function maskedFor(
  finding: Finding,
  text: string,
  caseNumbers: readonly string[] = [],
): string {
  return maskSsnsExcept(text, [...caseNumbers, ...(typeOf(finding).caseNumbers?.(finding) ?? [])]);
}

export function summaryOf(finding: Finding): string {
  return maskedFor(finding, typeOf(finding).summary(finding));
}

export function figuresOf(finding: Finding): Figures {
  const none = { incomeType: null, sourceAmount: null, caseAmount: null };
  return typeOf(finding).figures?.(finding) ?? none;
}

export function withCaseThen(finding: Finding, client: Client): Finding {
  const caseThen = typeOf(finding).remembers?.(client);
  return caseThen ? { ...finding, caseThen } : finding;
}

/** On an alert about a whole case the members are named in the lines above. */
function namedSides({ namedAs = [], type }: Finding, { client }: CaseNow): SideBySideRow[] {
  const row = (label: string, source: string, inCase: string): SideBySideRow => {
    return { label, source, case: type === "household" ? null : inCase, differs: true };
  };
  return namedAs.flatMap(({ name, dob }) => [
    ...(name ? [row("Name on the record", name, fullName(client))] : []),
    ...(dob ? [row("Birth date on the record", formatDate(dob), formatDate(client.dob))] : []),
  ]);
}

/** The source beside the case as it was, with a further line wherever the case has changed since. */
export function sideBySideOf(finding: Finding, now: CaseNow): SideBySideRow[] {
  const type = typeOf(finding);
  const today = type.sides(finding, now);
  const client = { ...now.client, ...finding.caseThen };
  const rows = type.sides(finding, { ...now, client }).flatMap((row, index) => {
    const since = today[index]!;
    if (since.case === row.case) return (row.source ?? row.case) ? row : [];
    return [row, { ...since, label: "Today", detail: true }];
  });
  rows.push(...namedSides(finding, now));
  const masked = (text: string | null): string | null => text && maskedFor(finding, text);
  return rows.map((row) => {
    return {
      ...row,
      label: masked(row.label)!,
      source: masked(row.source),
      case: masked(row.case),
    };
  });
}

export function sameMatter(a: Finding, b: Finding): boolean {
  const type = typeOf(a);
  if (a.type !== b.type || type.matter(a) !== type.matter(b)) return false;
  return type.sameMatter?.(a, b) ?? true;
}

export function matterKeys(finding: Finding): Keys {
  return typeOf(finding).keys?.(finding) ?? { own: [finding.type], sought: [finding.type] };
}

/** Everyone whose data a result shows. */
export function peopleIn({
  personId,
  finding,
}: {
  personId: number | null;
  finding: Finding;
}): number[] {
  return personId === null ? (typeOf(finding).people?.(finding) ?? []) : [personId];
}
