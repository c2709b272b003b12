// What Medicaid adds to the rules for acting on a match.

import { type Day, ageOn } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { Client } from "./client";
import type { Finding } from "./findings";
import { type MonthlyIncome, isAboutIncome } from "./matched-income";

const CHILD_UNTIL = 19;

/** The Medicaid side of an alert's case. */
export interface MedicaidCase {
  caseId: number;
  income: MonthlyIncome | null;
  /** What the worker entered on the alert, or else what the case's benefits say. */
  limit: Cents | null;
  coversChildren: boolean;
  /** Whether there is anyone whose coverage this match could change. */
  concernsAnyone: boolean;
}

/** 42 CFR 435.952: both at or below the Medicaid limit, or both above it. */
export function reasonablyCompatible({ budgeted, matched }: MonthlyIncome, limit: Cents): boolean {
  return budgeted > limit ? matched > limit : matched <= limit;
}

export function isChild({ dob }: Pick<Client, "dob">, today: Day): boolean {
  return ageOn(dob, today) < CHILD_UNTIL;
}

/** The matches that can end a child's twelve months (42 CFR 435.926(d)). */
const ENDS_FOR_CHILDREN: readonly Finding["type"][] = [
  "death",
  "other-state",
  "duplicate-aid",
  "citizenship",
  "immigration",
];

/** Of those on Medicaid, the ones whom a notice about this match may name. */
export function mayLoseCoverage<P extends Pick<Client, "id" | "dob">>(
  covered: readonly P[],
  { finding, personId }: { finding: Finding; personId: number | null },
  today: Day,
): P[] {
  const isOfHousehold = isAboutIncome(finding) || finding.type === "review";
  return covered.filter(
    (person) =>
      (isOfHousehold || person.id === personId) &&
      (!isChild(person, today) || ENDS_FOR_CHILDREN.includes(finding.type)),
  );
}

const REGULATIONS: Partial<Record<Finding["type"], string>> = {
  confinement: "435.1009",
  "other-state": "435.403",
  citizenship: "435.406",
  immigration: "435.406",
  identity: "435.910",
};

/** The sections of 42 CFR that a notice cites (42 CFR 431.210(c)). */
export function regulationsFor(finding: Finding): string[] {
  const own = isAboutIncome(finding)
    ? ["435.601", "435.603"]
    : [REGULATIONS[finding.type] ?? []].flat();
  return [...own, "435.952"];
}
