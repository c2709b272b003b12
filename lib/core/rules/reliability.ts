import type { AlertState } from "./alert-state";
import { type Finding, typeOf } from "./findings";
import type { Reliability } from "./findings/finding-type";

/** Its records have been found not to count for this person, or not yet. */
export function restsOnNothing({ outdatedBy }: Pick<AlertState, "outdatedBy">): boolean {
  return outdatedBy === "ssn-corrected" || outdatedBy === "doubted";
}

export function reliabilityOf(
  alert: Pick<AlertState, "questionable" | "outdatedBy">,
  finding: Finding,
): Reliability {
  const reliability = typeOf(finding).reliability(finding);
  const inDoubt = alert.questionable || restsOnNothing(alert) || Boolean(finding.leadBecause);
  return reliability === "verified" && inDoubt ? "lead" : reliability;
}

/** It was verified on receipt, or has been since. */
export function isEstablished(
  alert: Pick<AlertState, "questionable" | "outdatedBy" | "verifiedOn">,
  finding: Finding,
): boolean {
  return reliabilityOf(alert, finding) === "verified" || alert.verifiedOn !== null;
}
