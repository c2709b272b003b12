import type { Client, Participation } from "./client";
import { compareBenefits, compareSsiWithTanf } from "./compare-benefits";
import { compareConfinement } from "./compare-confinement";
import { compareTotalsOffAid } from "./compare-household";
import { compareJobs } from "./compare-jobs";
import { comparePayments } from "./compare-payments";
import {
  compareAidElsewhere,
  compareDeath,
  compareDisqualification,
  compareIdentity,
  compareMessages,
} from "./compare-reports";
import { withCaseThen } from "./findings";
import { DESTROYED } from "./findings/remark";
import { isActive } from "./programs";
import type { Comparison, Rule, Situation } from "./rule";

const RULES: readonly Rule[] = [
  compareIdentity,
  compareDeath,
  compareAidElsewhere,
  compareBenefits,
  compareSsiWithTanf,
  compareJobs,
  comparePayments,
  compareTotalsOffAid,
  compareConfinement,
  compareDisqualification,
  compareMessages,
];

/** A comparison, with whom and which cases it concerns. */
export interface Result extends Comparison {
  personId: number | null;
  /** Lowest case number first. Never empty. */
  cases: Participation[];
}

/** Runs every rule on one person's news. */
export function compareClient(situation: Situation): Result[] {
  const { id: personId, cases } = situation.client;
  const results: Result[] = [];
  for (const rule of RULES) {
    for (const comparison of rule(situation)) {
      const concerned = comparison.cases ?? cases.filter(isActive);
      const result = Object.assign(comparison, { personId, cases: concerned });
      if (!result.clearedBy) result.finding = withCaseThen(result.finding, situation.client);
      results.push(concerned.length > 0 ? result : { ...result, cases, clearedBy: "not-active" });
    }
  }
  return results;
}

/** The result for a record that a worker has already found to be about someone else. */
export function repeatOfRejected({ id: personId, cases }: Client): Result {
  return { finding: DESTROYED, records: [], clearedBy: "repeat", personId, cases };
}
