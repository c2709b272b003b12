import type { Policy } from "@/lib/core/settings/settings";
import { type Day, formatDate } from "@/lib/core/values/day";
import type { AlertState } from "./alert-state";
import { type Finding, typeOf } from "./findings";
import type { Reliability } from "./findings/finding-type";
import type { Program } from "./programs";
import { opportunityEndsOn } from "./save/steps";

/** From this day a death file match counts as fact for Medicaid. */
const DEATH_FILE_IS_FACT_FROM = "2027-01-01";

/** What a decision about an alert depends on, besides its state. */
export interface Circumstances {
  kind: string;
  finding: Finding;
  /** The next report, when SNAP must wait for it. */
  holdUntil: Day | null;
  /** With nobody left to tell, no advance notice is needed (7 CFR 273.13). */
  allMembersDied: boolean;
  /** On an immigration alert: SAVE has still to answer, or the person still has time. */
  statusPending: boolean;
  today: Day;
  policy: Policy;
}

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

export function countsAsFact(program: Program, { finding, today }: Circumstances): boolean {
  const fromDeathFile = finding.type === "death" && Boolean(finding.deathFile);
  return program === "MEDICAID" && fromDeathFile && today >= DEATH_FILE_IS_FACT_FROM;
}

/** The household has the whole of the last day. */
export function replyPeriodOver({ replyDueOn }: AlertState, today: Day): boolean {
  return replyDueOn !== null && today > replyDueOn;
}

/** What must still happen before the match can cost the household anything. Null when nothing. */
export function adverseObstacle(
  alert: AlertState,
  program: Program,
  circumstances: Circumstances,
): string | null {
  const { finding, holdUntil, today } = circumstances;
  const reliability = reliabilityOf(alert, finding);
  if (reliability === "withdrawn") return "The source has retracted this report.";
  if (alert.outdatedBy === "ssn-corrected") {
    return "This match was made on an SSN that has since been corrected, so nothing may rest on it.";
  }
  if (alert.outdatedBy === "doubted") {
    return "Its record may be about someone else. Settle the person's identity alert first.";
  }
  if (finding.settledBy) return `${finding.settledBy}, so there is nothing to act on.`;
  if (finding.type === "household" && finding.lower) {
    return "This match can only raise benefits. Nothing may be cut on it, nor for not answering.";
  }
  if (finding.type === "citizenship") {
    const lastDay =
      alert.contactedOn && opportunityEndsOn(alert.contactedOn, null, circumstances.policy);
    if (!lastDay)
      return "Coverage goes on. Ask for proof, which begins the reasonable opportunity period.";
    if (today <= lastDay)
      return `Coverage goes on through ${formatDate(lastDay)}, to give time for proof.`;
  }
  if (circumstances.statusPending) {
    return "Benefits must not be delayed, cut or ended until SAVE has answered every step and the reasonable opportunity period is over.";
  }
  if (program === "SNAP" && holdUntil) {
    const remedy =
      alert.status === "held"
        ? "It stays held, unless it conflicts with the certification."
        : "Hold it, or record that it conflicts with the certification.";
    return `You must not act on this old lead before the next report, ${formatDate(holdUntil)}. ${remedy}`;
  }
  if (reliability === "notice-first" && alert.matchNoticeOn === null) {
    return "The household must first get a notice of match results.";
  }
  const established =
    reliability === "verified" || alert.verifiedOn || countsAsFact(program, circumstances);
  if (established || replyPeriodOver(alert, today)) return null;
  return alert.replyDueOn
    ? `The household has through ${formatDate(alert.replyDueOn)} to reply. Wait for that, or record independent verification.`
    : "This match is only a lead. Record independent verification, or ask the household and let its time to reply run out.";
}
