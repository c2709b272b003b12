import type { Policy } from "@/lib/core/settings/settings";
import {
  type Day,
  addDays,
  addMonths,
  daysBetween,
  endOfNextQuarter,
  firstDayOf,
  monthOf,
} from "@/lib/core/values/day";
import { workingDayFrom } from "@/lib/core/values/working-days";
import type { AlertState } from "./alert-state";
import type { Program } from "./programs";

// The day of receipt is day 0, days are calendar days, and no clock pauses or restarts.

/** 7 CFR 272.8 and 45 CFR 205.56. With no member active, California's longer clock applies. */
export function actionDueOn(
  match: { receivedOn: Day; runOn: Day | null; closedCase: boolean },
  policy: Policy,
): Day {
  const { receivedOn, runOn, closedCase } = match;
  if (closedCase) return endOfNextQuarter(receivedOn);
  const fromRun = policy.clockStart === "run-date" && runOn !== null;
  return addDays(fromRun ? runOn : receivedOn, policy.actionDays);
}

/** 7 CFR 273.2(f)(9). One letter serves every program, so the longest period holds. */
export function replyDueOn(sentOn: Day, programs: readonly Program[], policy: Policy): Day {
  const days = programs.map((each) =>
    each === "MEDICAID" ? policy.medicaidReplyDays : policy.replyDays,
  );
  return workingDayFrom(addDays(sentOn, Math.max(policy.replyDays, ...days)));
}

/** 7 CFR 273.13 */
export function earliestEffect(mailedOn: Day, policy: Policy): Day {
  return addDays(mailedOn, policy.advanceNoticeDays);
}

/** Benefits are paid by the month, so a change starts on the first of one unless the worker says otherwise. */
export function usualEffect(mailedOn: Day, policy: Policy): Day {
  const dayBefore = addDays(earliestEffect(mailedOn, policy), -1);
  return firstDayOf(addMonths(monthOf(dayBefore), 1));
}

/** 7 CFR 273.18 */
export function claimDueOn(discoveredOn: Day): Day {
  return endOfNextQuarter(discoveredOn);
}

type Timing = Pick<
  AlertState,
  "dueOn" | "completedOn" | "thirdPartyAskedOn" | "thirdPartyAnsweredOn"
>;

/** A delay is excused only while a third party, asked before the due date, has not answered. */
function isExcused({ dueOn, thirdPartyAskedOn, thirdPartyAnsweredOn }: Timing, day: Day): boolean {
  const askedInTime = thirdPartyAskedOn !== null && thirdPartyAskedOn < dueOn;
  return (
    askedInTime && day > dueOn && (thirdPartyAnsweredOn === null || thirdPartyAnsweredOn >= day)
  );
}

export type Clock = { excused: boolean } & (
  | { state: "running" | "due-soon" | "overdue"; daysLeft: number }
  | { state: "on-time" | "late"; daysLate: number }
);

export function readClock(alert: Timing, today: Day, policy: Policy): Clock {
  const { dueOn, completedOn } = alert;
  const excused = isExcused(alert, completedOn ?? today);
  if (completedOn) {
    const daysLate = Math.max(0, daysBetween(dueOn, completedOn));
    return { state: daysLate > 0 ? "late" : "on-time", daysLate, excused };
  }
  const daysLeft = daysBetween(today, dueOn);
  if (daysLeft < 0) return { state: "overdue", daysLeft, excused };
  return { state: daysLeft <= policy.dueSoonDays ? "due-soon" : "running", daysLeft, excused };
}
