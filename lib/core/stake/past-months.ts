// What a match says of each past month: the budget that was used, and the one that was right.

import { benefitMonths } from "@/lib/core/rules/benefit-months";
import { type BudgetedIncome, budgeted } from "@/lib/core/rules/client";
import { sameEmployer } from "@/lib/core/rules/employers";
import type { KnownRecord } from "@/lib/core/rules/facts";
import { type BenefitFinding, amountsAgree } from "@/lib/core/rules/findings/benefit";
import { type HouseholdFinding, paidTo } from "@/lib/core/rules/findings/household";
import type { JobFinding } from "@/lib/core/rules/findings/job";
import type { Household } from "@/lib/core/rules/household";
import { monthlyGap } from "@/lib/core/rules/matched-income";
import { MOST_MONTHS } from "@/lib/core/rules/overpayment";
import { paymentsOf } from "@/lib/core/rules/payments";
import type { Policy } from "@/lib/core/settings/settings";
import type { SnapBudget } from "@/lib/core/snap/calculation";
import {
  type Day,
  type Month,
  type Period,
  addMonths,
  daysBetween,
  firstDayOf,
  lastDayOf,
  monthOf,
} from "@/lib/core/values/day";
import { type Cents, sum } from "@/lib/core/values/money";
import { monthsOfTerm, periodOfTerm } from "@/lib/core/values/quarter";
import { type SnapUnit, budgetAfter, budgetOf } from "./household-budget";
import type { Weighed } from "./stake";
import { absencesIn, withIncome, withoutMember } from "./unit-changes";

export interface PastScene {
  alert: Weighed;
  household: Household;
  /** The person's records of the benefit that the alert is about. */
  records: readonly KnownRecord[];
  policy: Policy;
  today: Day;
}

export interface PastMatch {
  /** The first day on which the case was wrong, as far as the match shows. */
  began: Day;
  /** The day from which the household knew of it, and so had to report. */
  knownOn: Day;
  /** Null when the match gives no figure for the month. */
  budgetsIn(unit: SnapUnit): { before: SnapBudget; after: SnapBudget } | null;
  /** It is a new or a lost source of income, or a member, which a change reporter must report whatever the amount. */
  isNewSource: boolean;
  /** No benefit was due from the start, whatever the household had to report. */
  isBarred?: boolean;
}

function between(before: SnapUnit, after: SnapUnit): ReturnType<PastMatch["budgetsIn"]> {
  return { before: budgetOf(before), after: budgetAfter(before, after) };
}

/** Earnings beyond the budget were not reported. */
function withUnreported(before: SnapBudget, earned: Cents): ReturnType<PastMatch["budgetsIn"]> {
  return { before, after: { ...before, earned, unreported: Math.max(0, earned - before.earned) } };
}

function ofBenefit(finding: BenefitFinding, scene: PastScene): PastMatch | null {
  const { alert, household, records, policy, today } = scene;
  const person = household.members.find(({ id }) => id === alert.personId);
  if (!person) return null;
  const { income: type, sourceAmount, caseAmount } = finding;
  const last = [monthOf(today), finding.month].sort().at(-1)!;
  const months = benefitMonths(type, { ...person, records }, last, policy, MOST_MONTHS);
  // A worker may since have budgeted the source's amount for months that were paid without it.
  const used = (month: Month): Cents => {
    const inCase = budgeted(person.income, type, month);
    return amountsAgree({ ...finding, caseAmount: inCase }, policy) ? caseAmount : inCase;
  };
  // A claim is taken to have stopped only weeks after its last check, but it did so then.
  const lastCheckOn =
    sourceAmount === 0 && (type === "ui" || type === "di")
      ? paymentsOf(records, type).at(-1)?.fact.issuedOn
      : undefined;
  const paidIn = (month: Month): Cents | null => {
    if (lastCheckOn && month > monthOf(lastCheckOn)) return alert.workerAmount ?? 0;
    const source = months.find((each) => each.month === month)?.source ?? null;
    const amount = month >= finding.month ? sourceAmount : source;
    return amount === sourceAmount ? (alert.workerAmount ?? amount) : amount;
  };
  const differs = (month: Month): boolean => {
    const gap = (paidIn(month) ?? used(month)) - used(month);
    const sameWay = Math.sign(gap) === Math.sign(sourceAmount - caseAmount);
    return sameWay && Math.abs(gap) > policy.benefitTolerance;
  };
  // A benefit that was never budgeted goes back to its entitlement, though the amounts may not.
  const entitled = records.flatMap(({ facts }) =>
    facts.flatMap(
      (fact) => (fact.type === "benefit" && fact.pay !== "none" && fact.entitledIn) || [],
    ),
  );
  const wasUnbudgeted = (month: Month): boolean =>
    paidIn(month) === null && used(month) === 0 && entitled.some((from) => from < month);
  let first = finding.month;
  const goesBack = (month: Month): boolean =>
    month >= months[0]!.month && (differs(month) || (caseAmount === 0 && wasUnbudgeted(month)));
  while (goesBack(addMonths(first, -1))) first = addMonths(first, -1);
  return {
    began: lastCheckOn ?? firstDayOf(first),
    knownOn: lastDayOf(first),
    isNewSource: caseAmount === 0 || sourceAmount === 0,
    budgetsIn(unit) {
      const amount = paidIn(unit.month);
      if (amount === null || finding.unknownStatus) return null;
      const before = withIncome(unit, person.id, { type, amount: used(unit.month) });
      return between(before, withIncome(unit, person.id, { type, amount }));
    },
  };
}

function ofJob(finding: JobFinding, { alert, household, policy }: PastScene): PastMatch {
  const began = finding.countedFrom;
  const isOfJob = ({ type, payer, payerId }: BudgetedIncome): boolean =>
    type === "wages" &&
    (payer ?? payerId) !== null &&
    sameEmployer(finding.employer, { name: payer, ein: payerId });
  const since = household.members.find(({ id }) => id === alert.personId)?.income.filter(isOfJob);
  const verified = since?.find(({ end }) => end === null || end >= began)?.monthlyAmount;
  const pay = alert.workerAmount ?? verified ?? monthlyGap(finding, policy);
  return {
    began,
    knownOn: lastDayOf(monthOf(began)),
    isNewSource: true,
    budgetsIn(unit) {
      if (pay === null) return null;
      const end = lastDayOf(unit.month);
      const share = Math.min(1, (daysBetween(began, end) + 1) / Number(end.slice(8)));
      const paid = (amount: Cents): SnapBudget =>
        budgetOf(withIncome(unit, alert.personId!, { type: "wages", amount }, isOfJob));
      return withUnreported(paid(0), paid(Math.round(pay * share)).earned);
    },
  };
}

/** A quarter's wages are spread evenly, and say nothing of later months. */
function ofWages(finding: HouseholdFinding): PastMatch {
  const months = monthsOfTerm(finding.term);
  const began = periodOfTerm(finding.term).start;
  return {
    began,
    knownOn: lastDayOf(monthOf(began)),
    isNewSource: finding.caseAmount === 0,
    budgetsIn(unit) {
      if (!months.includes(unit.month)) return null;
      const earners = finding.members.filter(
        ({ personId, items }) => items.length > 0 && unit.members.some(({ id }) => id === personId),
      );
      const budgetedNow = (personId: number, month: Month): Cents =>
        budgeted(unit.members.find(({ id }) => id === personId)!.income, "wages", month);
      // The budget as it was when the match came, if it has been rewritten since.
      const used = earners.reduce((so, { personId, budgeted: then }) => {
        const isSame = sum(months.map((month) => budgetedNow(personId, month))) === then;
        const amount = Math.round(then / months.length);
        return isSame ? so : withIncome(so, personId, { type: "wages", amount });
      }, unit);
      const right = earners.reduce((so, earner) => {
        const amount = Math.round(paidTo(earner)! / months.length);
        return withIncome(so, earner.personId, { type: "wages", amount });
      }, unit);
      return withUnreported(budgetOf(used), budgetOf(right).earned);
    },
  };
}

/** Only a month that the person was away throughout counts. */
function ofAbsence(absences: readonly Period[], { alert, household }: PastScene): PastMatch {
  const { finding, personId } = alert;
  const began = absences.map(({ start }) => start!).sort()[0]!;
  const isAway = (month: Month): boolean =>
    absences.some(
      ({ start, end }) => start! <= firstDayOf(month) && (end ?? "9") >= lastDayOf(month),
    );
  const diedAlone = finding.type === "death" && household.members.length === 1;
  const hadSnapElsewhere =
    finding.type === "other-state" && finding.reports.some(({ report }) => report.includes("SNAP"));
  return {
    began,
    knownOn: began,
    isNewSource: true,
    isBarred: diedAlone || hadSnapElsewhere || finding.type === "disqualification",
    budgetsIn: (unit) =>
      between(unit, isAway(unit.month) ? withoutMember(unit, personId!, finding) : unit),
  };
}

/** Null when the match says nothing of past benefits. */
export function pastOf(scene: PastScene): PastMatch | null {
  const { finding, receivedOn } = scene.alert;
  if (finding.type === "benefit") return ofBenefit(finding, scene);
  if (finding.type === "job") return ofJob(finding, scene);
  if (finding.type === "household") return finding.match === "wage" ? ofWages(finding) : null;
  const absences = absencesIn(finding, receivedOn);
  return absences && ofAbsence(absences, scene);
}
