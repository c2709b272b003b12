import type { BudgetedIncome } from "@/lib/core/rules/client";
import { compareClient } from "@/lib/core/rules/compare-client";
import { compareHousehold } from "@/lib/core/rules/compare-household";
import { type Finding, sameMatter } from "@/lib/core/rules/findings";
import type { Situation } from "@/lib/core/rules/rule";
import type { Policy } from "@/lib/core/settings/settings";
import { type Day, type Period, periodOfMonth } from "@/lib/core/values/day";
import { periodOfTerm } from "@/lib/core/values/quarter";

/** A stored result, with the file that made it. */
export interface PastResult {
  personId: number | null;
  caseId: number;
  fileId: number;
  receivedOn: Day;
  finding: Finding;
  isAlert: boolean;
}

/** Workers change a budget after an alert, so the one that was compared comes from the finding. */
function budgetThen({ client }: Situation, { finding, isAlert }: PastResult): BudgetedIncome[] {
  const only = (
    type: BudgetedIncome["type"],
    monthlyAmount: number,
    period: Period,
  ): BudgetedIncome[] => [
    ...client.income.filter((row) => row.type !== type),
    { type, monthlyAmount, payer: null, payerId: null, ...period },
  ];
  if (finding.type === "benefit")
    return only(finding.income, finding.caseAmount, periodOfMonth(finding.month));
  if (finding.type === "household" && finding.match === "wage") {
    const total = finding.members.find(({ personId }) => personId === client.id)?.budgeted ?? 0;
    const { start } = periodOfTerm(finding.term);
    return only("wages", total, { start, end: start });
  }
  if (finding.type !== "job" || !isAlert) return client.income;
  // Wages that begin with the job were budgeted because of the alert.
  return client.income.filter(
    (row) => row.type !== "wages" || (row.start ?? "") < finding.countedFrom,
  );
}

function asThen(situation: Situation, past: PastResult, policy: Policy): Situation {
  const { client, records } = situation;
  return {
    ...situation,
    policy,
    receivedOn: past.receivedOn,
    client: {
      ...client,
      income: budgetThen(situation, past),
      cases: client.cases.map((each) =>
        each.caseId === past.caseId ? { ...each, status: "active" } : each,
      ),
    },
    records: records
      .filter(({ ref }) => ref.fileId <= past.fileId)
      .map((record) => ({ ...record, isNews: record.ref.fileId === past.fileId })),
  };
}

/** What the same rules, under `policy`, would have sent to a worker on the matter. */
export function findingForWorker(
  past: PastResult,
  people: readonly Situation[],
  policy: Policy,
): Finding | undefined {
  const then = people.map((situation) => asThen(situation, past, policy));
  const results =
    past.personId === null
      ? compareHousehold(past.caseId, then, { policy, receivedOn: past.receivedOn })
      : then.flatMap(compareClient);
  return results.find(
    ({ finding, clearedBy }) => clearedBy === null && sameMatter(finding, past.finding),
  )?.finding;
}
