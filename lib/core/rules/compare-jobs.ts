import { ageOn, monthsLater } from "@/lib/core/values/day";
import { KeyedList } from "@/lib/core/values/keyed-list";
import { ADULT_AGE } from "./client";
import { employerKeys, isReported, sameEmployer, wagesSince } from "./employers";
import { type Evidence, type JobFact, evidenceOf, refsOf } from "./facts";
import { type JobFinding, fillBlanks } from "./findings/job";
import { sameName } from "./payers";
import type { Rule, Situation } from "./rule";
import type { ClearingRule } from "./vocabulary";

interface Group {
  reports: Evidence<JobFact>[];
  /** Each way in which its employer is written, once. */
  spellings: Map<string, JobFact["employer"]>;
}

function groupByEmployer(reports: readonly Evidence<JobFact>[]): Evidence<JobFact>[][] {
  if (reports.length < 2) return reports.map((report) => [report]);
  const groups = new KeyedList<Group>();
  for (const report of reports) {
    const { employer } = report.fact;
    const keys = employerKeys(employer);
    const group: Group = groups
      .candidates(keys)
      .find(({ spellings }) =>
        [...spellings.values()].every((other) => sameEmployer(other, employer)),
      ) ?? { reports: [], spellings: new Map() };
    if (group.reports.push(report) === 1) groups.add(group, keys);
    group.spellings.set(JSON.stringify([employer.name, employer.ein]), employer);
  }
  return groups.all().map((group) => group.reports);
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
