// What a match would add to a household's monthly income.

import type { Policy } from "@/lib/core/settings/settings";
import { type Month, ageOn, firstDayOf, monthOf } from "@/lib/core/values/day";
import { type Cents, parseDollars, sum } from "@/lib/core/values/money";
import { monthsOfTerm } from "@/lib/core/values/quarter";
import type { AlertState } from "./alert-state";
import { ADULT_AGE, type Client, budgeted } from "./client";
import { isBudgeted } from "./employers";
import type { JobFact } from "./facts";
import { type Finding, figuresOf } from "./findings";
import { INCOME_TYPE_IDS, type IncomeType } from "./income-types";

/** By the words in which a hire's pay is kept: how many such periods a month has. */
function periodsInMonth({ weeksPerMonth, weeklyHours }: Policy): Record<string, number> {
  return {
    "an hour": weeklyHours * weeksPerMonth,
    "a week": weeksPerMonth,
    "every two weeks": weeksPerMonth / 2,
    "twice a month": 2,
    "a month": 1,
    "a year": 1 / 12,
  };
}

function monthlyPay({ pay }: JobFact, policy: Policy): Cents | null {
  const [amount = "", ...words] = pay?.split(" ") ?? [];
  const [cents, periods] = [parseDollars(amount), periodsInMonth(policy)[words.join(" ")]];
  return cents && periods ? Math.round(cents * periods) : null;
}

/** How much more a month the match shows than the case has. Null when it shows no amount. */
export function monthlyGap(finding: Finding, policy: Policy): Cents | null {
  if (finding.type === "benefit") return finding.sourceAmount - finding.caseAmount;
  if (finding.type === "job") return monthlyPay(finding, policy);
  if (finding.type !== "household") return null;
  if (finding.members.some(({ gap }) => gap !== undefined)) {
    return Math.round(
      sum(finding.members.map(({ gap = 0, monthsOnAid }) => gap / (monthsOnAid || 1))),
    );
  }
  return Math.round(
    (finding.sourceAmount - finding.caseAmount) / monthsOfTerm(finding.term).length,
  );
}

export function isAboutIncome({ type }: Finding): boolean {
  return type === "benefit" || type === "job" || type === "household" || type === "restricted";
}

/** If true, the match would raise benefits. */
export function isFavorable(finding: Finding): boolean {
  if (finding.type === "household") return Boolean(finding.lower);
  if (finding.type === "review")
    return finding.reason === "restore" || finding.reason === "unanswered";
  return finding.type === "benefit" && finding.sourceAmount < finding.caseAmount;
}

export interface MonthlyIncome {
  budgeted: Cents;
  matched: Cents;
}

/** A member's budget for a month, without the wages of a student under 18. */
export function countedIncome(
  member: Client,
  month: Month,
  types: readonly IncomeType[] = INCOME_TYPE_IDS,
): Cents {
  const isPupil = member.student && ageOn(member.dob, firstDayOf(month)) < ADULT_AGE;
  const counted = types.filter((type) => !(isPupil && type === "wages"));
  return sum(counted.map((type) => budgeted(member.income, type, month)));
}

type Matched = Pick<AlertState, "receivedOn" | "verifiedOn" | "workerAmount"> & {
  personId?: number | null;
};

/** Once the match is verified, the worker's own amount takes the place of the source's. */
function verifiedGap(finding: Finding, { verifiedOn, workerAmount }: Matched): Cents | null {
  if (verifiedOn === null || workerAmount === null) return null;
  const months = finding.type === "household" ? monthsOfTerm(finding.term).length : 1;
  return workerAmount - Math.round((figuresOf(finding).caseAmount ?? 0) / months);
}

/** The members' income a month, without the match and with it. Null when it shows no amount. */
export function monthlyIncome(
  members: readonly Client[],
  finding: Finding,
  alert: Matched,
  policy: Policy,
): MonthlyIncome | null {
  const gap = verifiedGap(finding, alert) ?? monthlyGap(finding, policy);
  if (gap === null) return null;
  const months =
    finding.type === "household"
      ? monthsOfTerm(finding.term)
      : [finding.type === "benefit" ? finding.month : monthOf(alert.receivedOn)];
  const total = sum(
    members.flatMap((member) => months.map((month) => countedIncome(member, month))),
  );
  const now = Math.round(total / months.length);
  if (finding.type === "job") {
    const hired = members.find(({ id }) => id === alert.personId);
    const income = hired?.income.filter((row) =>
      isBudgeted([row], finding.employer, finding.countedFrom),
    );
    // Once the worker has budgeted the job, it must not be added a second time.
    const before = now - (hired ? countedIncome({ ...hired, income: income! }, months[0]!) : 0);
    return { budgeted: before, matched: before + gap };
  }
  if (finding.type !== "benefit") return { budgeted: now, matched: Math.max(0, now + gap) };
  // Nor must the source's amount.
  const hasIt = members.some(
    ({ income }) => budgeted(income, finding.income, finding.month) === finding.sourceAmount,
  );
  const before =
    hasIt && finding.sourceAmount > 0 ? now - (finding.sourceAmount - finding.caseAmount) : now;
  return { budgeted: before, matched: Math.max(0, before + gap) };
}
