// From which month a household was overpaid because it did not report (7 CFR 273.12 and 273.18).

import type { Household } from "@/lib/core/rules/household";
import { spellsOf } from "@/lib/core/rules/spells";
import type { Policy } from "@/lib/core/settings/settings";
import { type SnapBudget, reportingLimit } from "@/lib/core/snap/calculation";
import { standardsFor } from "@/lib/core/snap/standards";
import {
  type Day,
  type Month,
  addDays,
  addMonths,
  formatDate,
  formatMonth,
  lastDayOf,
  monthOf,
} from "@/lib/core/values/day";
import type { PastMatch } from "./past-months";

const DAYS_TO_REPORT = 10;
const DAYS_TO_SEND_NOTICE = 10;

export interface MonthOfMatch {
  month: Month;
  budgets: { before: SnapBudget; after: SnapBudget } | null;
}

export interface ClaimStart {
  month: Month;
  why: string;
}

/** The first benefit that a timely report, its notice and the notice period would have changed. */
function afterTimelyReport(knownOn: Day, policy: Policy): Month {
  if (policy.claimStarts === "second-month") return addMonths(monthOf(knownOn), 2);
  const days = DAYS_TO_REPORT + DAYS_TO_SEND_NOTICE + policy.advanceNoticeDays;
  return addMonths(monthOf(addDays(knownOn, days)), 1);
}

/** What was already so at an application or a recertification had to be told then. */
function atCertification({ members, certifiedOn }: Household, began: Day): ClaimStart | null {
  const spells = members.flatMap(({ cases }) => cases.flatMap(spellsOf));
  const [opened] = spells
    .flatMap(({ program, start }) => (program === "SNAP" ? (start ?? "") : []))
    .sort();
  const day = [opened, certifiedOn].find((each) => each && each > began);
  return day
    ? {
        month: monthOf(day),
        why: `It began before the certification of ${formatDate(day)}, and had to be told then.`,
      }
    : null;
}

function grossOf({ earned, unearned }: SnapBudget): number {
  return earned + unearned;
}

function ofSimplified(months: readonly MonthOfMatch[], policy: Policy): ClaimStart | null {
  const over = months.find(({ month, budgets }) => {
    if (!budgets || grossOf(budgets.after) <= grossOf(budgets.before)) return false;
    return (
      grossOf(budgets.after) > reportingLimit(budgets.before.size, standardsFor(month, policy))
    );
  });
  if (!over) return null;
  const month = afterTimelyReport(lastDayOf(over.month), policy);
  return {
    month,
    why: `Income passed 130% of poverty in ${formatMonth(over.month)}. A timely report would have changed ${formatMonth(month)}.`,
  };
}

function ofChangeReporter(
  past: PastMatch,
  months: readonly MonthOfMatch[],
  policy: Policy,
): ClaimStart | null {
  const large = months.find(
    ({ month, budgets }) =>
      budgets &&
      grossOf(budgets.after) - grossOf(budgets.before) >
        standardsFor(month, policy).changeThreshold * 100,
  );
  const knownOn = past.isNewSource ? past.knownOn : large && lastDayOf(large.month);
  if (!knownOn) return null;
  const month = afterTimelyReport(knownOn, policy);
  return {
    month,
    why: `The change came in ${formatMonth(monthOf(knownOn))}. A timely report would have changed ${formatMonth(month)}.`,
  };
}

/** Null when the household has had no duty to report. A case that does not say is taken to report changes. */
export function claimStart(
  past: PastMatch,
  months: readonly MonthOfMatch[],
  household: Household,
  policy: Policy,
): ClaimStart | null {
  if (past.isBarred) {
    return {
      month: monthOf(past.began),
      why: "No report was needed: nothing was due for this person in a whole month of the match.",
    };
  }
  const byReport =
    household.snapReporting === "simplified"
      ? ofSimplified(months, policy)
      : ofChangeReporter(past, months, policy);
  const starts = [atCertification(household, past.began), byReport].filter((each) => each !== null);
  return starts.sort((a, b) => a.month.localeCompare(b.month))[0] ?? null;
}
