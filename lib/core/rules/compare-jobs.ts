import { ageOn, monthsLater } from "@/lib/core/values/day";
import { ADULT_AGE } from "./client";
import { isReported, sameEmployer, wagesSince } from "./employers";
import { type Evidence, type JobFact, evidenceOf, refsOf } from "./facts";
import { type JobFinding, fillBlanks } from "./findings/job";
import { sameName } from "./payers";
import type { Rule, Situation } from "./rule";
import type { ClearingRule } from "./vocabulary";

function groupByEmployer(reports: readonly Evidence<JobFact>[]): Evidence<JobFact>[][] {
  const groups: Evidence<JobFact>[][] = [];
  for (const report of reports) {
    const group = groups.find((others) =>
      others.every((other) => sameEmployer(other.fact.employer, report.fact.employer)),
    );
    if (group) group.push(report);
    else groups.push([report]);
  }
  return groups;
}

function byHireDate(a: Evidence<JobFact>, b: Evidence<JobFact>): number {
  return (a.fact.hiredOn ?? "").localeCompare(b.fact.hiredOn ?? "");
}

function clearingRule(job: JobFinding, situation: Situation): ClearingRule | null {
  const { client, policy, receivedOn } = situation;
  if (isReported(client.income, job, policy)) return "already-reported";
  // Age on receipt, not on hiring: the earnings count from the birthday on.
  if (client.student && ageOn(client.dob, receivedOn) < ADULT_AGE) return "excluded-income";
  return monthsLater(job.countedFrom, policy.oldHireMonths) < receivedOn ? "old-hire" : null;
}

export const compareJobs: Rule = (situation) =>
  groupByEmployer(evidenceOf(situation.records, "job")).flatMap((reports) => {
    const news = reports.filter((report) => report.isNews);
    if (news.length === 0) return [];
    // An earlier job with the same employer must not lend its hire date to this one.
    const latest = reports.at(-1)!.isNews ? news.toSorted(byHireDate) : reports;
    const job = latest.map(({ fact }) => fact).reduce((known, later) => fillBlanks(later, known));
    const finding: JobFinding = { ...job, countedFrom: job.hiredOn ?? situation.receivedOn };
    const clearedBy = clearingRule(finding, situation);
    const wages = clearedBy ? [] : wagesSince(situation.client.income, finding.countedFrom);
    if (wages.some(({ payer }) => sameName(payer, job.employer.name))) finding.mayBeBudgeted = true;
    return { finding, records: refsOf(news), clearedBy };
  });
