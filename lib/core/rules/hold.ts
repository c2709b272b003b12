// What SNAP may not ask about during a certification period (7 CFR 273.12(c)(3)).

import type { Policy } from "@/lib/core/settings/settings";
import { reportingLimit } from "@/lib/core/snap/calculation";
import { standardsFor } from "@/lib/core/snap/standards";
import { type Day, daysBetween, monthOf } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import { periodOfTerm } from "@/lib/core/values/quarter";
import type { AlertState } from "./alert-state";
import { countsForSnap } from "./client";
import { type Finding, typeOf } from "./findings";
import { type Household, benefitIn, membersIn } from "./household";
import { isAboutIncome, isFavorable, monthlyIncome } from "./matched-income";
import { PROGRAMS } from "./programs";
import { reliabilityOf } from "./reliability";

const STALE_AFTER_DAYS = 60;

interface Now {
  today: Day;
  policy: Policy;
}

export interface Hold {
  /** The next report. */
  until: Day;
  why: "old" | "not-reportable";
}

export const HOLD_REASONS: Record<Hold["why"], string> = {
  old: "The lead is 60 or more days old.",
  "not-reportable":
    "The household is on simplified reporting, and the match does not put it above 130% of poverty.",
};

function isOld(finding: Finding, day: Day): boolean {
  const happenedOn = typeOf(finding).happenedOn?.(finding);
  return Boolean(happenedOn) && daysBetween(happenedOn!, day) >= STALE_AFTER_DAYS;
}

/** A match that gives no amount does not show that the household is above the limit. */
function isAboveLimit(
  household: Household,
  finding: Finding,
  alert: Holdable,
  { policy }: Now,
): boolean {
  const month = monthOf(alert.receivedOn);
  const income = monthlyIncome(household.members.filter(countsForSnap), finding, alert, policy);
  const size =
    benefitIn(household, "SNAP", month)?.householdSize ?? membersIn(household, "SNAP").length;
  const limit = reportingLimit(size, standardsFor(month, policy));
  return income !== null && income.matched + (alert.incomeBesides ?? 0) > limit;
}

export type Holdable = Pick<
  AlertState,
  | "status"
  | "programs"
  | "askedPrograms"
  | "caseState"
  | "outdatedBy"
  | "questionable"
  | "conflicts"
  | "receivedOn"
  | "thirdPartyAskedOn"
  | "verifiedOn"
  | "workerAmount"
  | "completedOn"
> & {
  heldUntil?: Day;
  /** What the household's other matches add to its monthly income. */
  incomeBesides?: Cents;
};

/** Null when nothing need wait. `households` are the alert's SNAP cases. */
export function holdOf(
  alert: Holdable,
  finding: Finding,
  households: readonly Household[],
  now: Now,
): Hold | null {
  const { today } = now;
  const isLead = isAboutIncome(finding) && reliabilityOf(alert, finding) === "lead";
  if (!isLead || isFavorable(finding) || alert.caseState === "applying") return null;
  if (!alert.programs.includes("SNAP") || alert.conflicts || alert.askedPrograms.includes("SNAP"))
    return null;
  const until = households
    .flatMap(({ nextReview }) => nextReview ?? [])
    .sort()
    .find((day) => day > today);
  // It waits for one report only, but bringing the alert back early does not end that wait.
  const cameBack = alert.completedOn !== null && alert.status !== "held";
  if (!until || (cameBack && until !== alert.heldUntil)) return null;

  // A lead that was taken up while fresh does not go stale.
  const takenUpOn = [alert.thirdPartyAskedOn, alert.verifiedOn, today]
    .filter((day) => day !== null)
    .sort()[0]!;
  if (isOld(finding, takenUpOn)) return { until, why: "old" };
  const hadToReport = households.some(
    (each) => each.snapReporting !== "simplified" || isAboveLimit(each, finding, alert, now),
  );
  return hadToReport ? null : { until, why: "not-reportable" };
}

function beganOn(finding: Finding): Day | null {
  if (finding.type === "job") return finding.hiredOn;
  const isWages = finding.type === "household" && finding.match === "wage";
  return isWages ? periodOfTerm(finding.term).start : null;
}

/** Whether it can be held with no worker's look: it began after certification, so it cannot conflict with that. */
export function holdsByItself(
  alert: AlertState,
  finding: Finding,
  households: readonly Household[],
  now: Now,
): boolean {
  const began = beganOn(finding);
  const isPlain = (household: Household): boolean =>
    household.snapReporting === "simplified" &&
    began !== null &&
    household.certifiedOn !== null &&
    began > household.certifiedOn &&
    PROGRAMS.every((program) => program === "SNAP" || membersIn(household, program).length === 0) &&
    !isAboveLimit(household, finding, alert, now);
  return households.every(isPlain) && holdOf(alert, finding, households, now) !== null;
}
