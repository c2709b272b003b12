import type { Client, Participation } from "./client";
import { compareBenefits, compareSsiWithTanf, reviseBenefits } from "./compare-benefits";
import { compareConfinement } from "./compare-confinement";
import { compareTotalsOffAid } from "./compare-household";
import { compareJobs } from "./compare-jobs";
import { comparePayments } from "./compare-payments";
import {
  compareAidElsewhere,
  compareDeath,
  compareDisqualification,
  compareMessages,
} from "./compare-reports";
import {
  compareBackPay,
  compareCitizenship,
  compareSsiFlag,
  compareWithheldConfinement,
} from "./compare-ssa-news";
import { withCaseThen } from "./findings";
import { DESTROYED } from "./findings/remark";
import { compareIdentity, compareVerifiedSsn } from "./identity/compare-identity";
import { withNamesOf } from "./identity/record-names";
import { isActive } from "./programs";
import type { Comparison, Rule, Situation } from "./rule";

const RULES: readonly Rule[] = [
  compareIdentity,
  compareVerifiedSsn,
  compareDeath,
  compareAidElsewhere,
  compareBenefits,
  reviseBenefits,
  compareSsiWithTanf,
  compareSsiFlag,
  compareBackPay,
  compareCitizenship,
  compareJobs,
  comparePayments,
  compareTotalsOffAid,
  compareConfinement,
  compareWithheldConfinement,
  compareDisqualification,
  compareMessages,
];

/** A comparison, with whom and which cases it concerns. */
export interface Result extends Comparison {
  personId: number | null;
  /** Lowest case number first. Never empty. */
  cases: Participation[];
}

/** Nothing is asked about someone who is not on aid, and their rise is on no list. */
function asNotActive(result: Result, cases: Participation[]): Result {
  const recheckOn = result.recheckFor ? undefined : result.recheckOn;
  return { ...result, cases, clearedBy: "not-active", asks: undefined, recheckOn };
}

/** Runs every rule on one person's news. */
export function compareClient(situation: Situation): Result[] {
  const { id: personId, cases } = situation.client;
  const results: Result[] = [];
  for (const rule of RULES) {
    for (const comparison of rule(situation)) {
      const concerned = comparison.cases ?? cases.filter(isActive);
      const result = Object.assign(comparison, { personId, cases: concerned });
      result.finding = withNamesOf(result, situation.records);
      if (!result.clearedBy) result.finding = withCaseThen(result.finding, situation.client);
      results.push(concerned.length > 0 ? result : asNotActive(result, cases));
    }
  }
  return results;
}

/** The result for a record that a worker has already found to be about someone else. */
export function repeatOfRejected({ id: personId, cases }: Client): Result {
  return { finding: DESTROYED, records: [], clearedBy: "repeat", personId, cases };
}
