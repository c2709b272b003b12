import { type Day, daysBetween } from "@/lib/core/values/day";
import type { AlertState } from "./alert-state";
import { type Finding, typeOf } from "./findings";

/** 7 CFR 273.12(c)(3) */
const STALE_AFTER_DAYS = 60;

/** Whether it is an old lead. One that would raise benefits may always be asked about. */
export function mustWait(finding: Finding, day: Day): boolean {
  if (finding.type === "household" && finding.lower) return false;
  const happenedOn = typeOf(finding).happenedOn?.(finding);
  return Boolean(happenedOn) && daysBetween(happenedOn!, day) >= STALE_AFTER_DAYS;
}

export interface Reporting {
  snapReporting: string | null;
  nextReview: Day | null;
}

/**
 * Under SNAP's simplified reporting, an old lead waits for the household's next report. Gives that
 * day, or null when nothing need wait. `cases` are the alert's SNAP cases.
 */
export function holdUntil(
  alert: AlertState & { heldUntil?: Day },
  finding: Finding,
  cases: readonly Reporting[],
  today: Day,
): Day | null {
  if (!alert.programs.includes("SNAP") || alert.conflicts) return null;
  // A lead that was taken up while fresh does not go stale.
  const takenUpOn = [alert.contactedOn, alert.thirdPartyAskedOn, alert.verifiedOn, today]
    .filter((day) => day !== null)
    .sort()[0]!;
  if (!mustWait(finding, takenUpOn) || !cases.every((each) => each.snapReporting === "simplified"))
    return null;
  const reviews = cases.flatMap(({ nextReview }) => nextReview ?? []);
  const next = reviews.filter((day) => day > today).sort()[0] ?? null;
  // It waits for one report only, but bringing the alert back early does not end that wait.
  const cameBack = alert.completedOn !== null && alert.status !== "held";
  return cameBack && next !== alert.heldUntil ? null : next;
}
