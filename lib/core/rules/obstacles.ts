// The one guard: for each program, what may be asked of a household, and what may be done to it.

import type { Policy } from "@/lib/core/settings/settings";
import { type Day, formatDate } from "@/lib/core/values/day";
import type { AdverseAction, AlertState, NoticeTerms } from "./alert-state";
import type { Finding } from "./findings";
import type { Hold } from "./hold";
import { isFavorable } from "./matched-income";
import { type MedicaidCase, reasonablyCompatible } from "./medicaid";
import { PROGRAM_LABELS, type Program } from "./programs";
import { isEstablished, reliabilityOf } from "./reliability";
import { opportunityEndsOn } from "./save/steps";

/** From this day a death file match counts as fact for Medicaid. */
const DEATH_FILE_IS_FACT_FROM = "2027-01-01";

/** What a decision about an alert depends on, besides its state. */
export interface Circumstances {
  kind: string;
  finding: Finding;
  /** Set when SNAP must wait for the next report. */
  hold: Hold | null;
  /** Null when nobody on the alert's cases has Medicaid today. */
  medicaid: MedicaidCase | null;
  /** The SNAP case reports changes, or has no other member (7 CFR 273.12(c)(3)(iii)). */
  silenceClosesSnap: boolean;
  /** With nobody left to tell, no advance notice is needed (7 CFR 273.13). */
  allMembersDied: boolean;
  /** On an immigration alert: SAVE has still to answer, or the person still has time. */
  statusPending: boolean;
  today: Day;
  policy: Policy;
}

export function countsAsFact(program: Program, { finding, today }: Circumstances): boolean {
  const fromDeathFile = finding.type === "death" && Boolean(finding.deathFile);
  return program === "MEDICAID" && fromDeathFile && today >= DEATH_FILE_IS_FACT_FROM;
}

/** The household has the whole of the last day. */
export function replyPeriodOver({ replyDueOn }: AlertState, today: Day): boolean {
  return replyDueOn !== null && today > replyDueOn;
}

/** A mailed letter required an answer for this program, and none has come in time. */
export function wentUnanswered(alert: AlertState, program: Program, today: Day): boolean {
  return (
    alert.askedPrograms.includes(program) && replyPeriodOver(alert, today) && !alert.answeredOn
  );
}

/** Why no letter at all may rest on the match. */
export function baselessBecause(alert: AlertState, finding: Finding): string | null {
  if (reliabilityOf(alert, finding) === "withdrawn") return "The source has retracted this report.";
  if (alert.outdatedBy === "ssn-corrected") {
    return "This match was made on an SSN that has since been corrected, so nothing may rest on it.";
  }
  if (alert.outdatedBy === "doubted") {
    return "Its record may be about someone else. Settle the person's identity alert first.";
  }
  return finding.settledBy ? `${finding.settledBy}, so there is nothing to act on.` : null;
}

function holdObstacle({ status }: AlertState, { until }: Hold): string {
  const remedy =
    status === "held"
      ? "It stays held, unless it conflicts with the certification."
      : "Hold it, or record that it conflicts with the certification.";
  return `You must not act on this lead before the next report, ${formatDate(until)}. ${remedy}`;
}

export function medicaidObstacle(medicaid: MedicaidCase): string | null {
  const { income, limit, concernsAnyone, coversChildren } = medicaid;
  if (!concernsAnyone) {
    return coversChildren
      ? "Children under 19 keep their coverage, and this match can change nobody else's."
      : "This match can change nobody's coverage.";
  }
  const isCompatible = income && limit !== null && reasonablyCompatible(income, limit);
  return isCompatible
    ? "The budgeted and the matched income lie on the same side of the limit. Nothing more may be asked, and nothing cut."
    : null;
}

/** Why the household may not be required to answer for this program. Null when it may. */
export function askObstacle(
  alert: AlertState,
  program: Program,
  { finding, hold, medicaid }: Circumstances,
): string | null {
  const baseless = baselessBecause(alert, finding);
  if (baseless) return baseless;
  if (isFavorable(finding)) {
    return "This match can only raise benefits. Nothing may be cut on it, nor for not answering.";
  }
  if (program === "SNAP" && hold) return holdObstacle(alert, hold);
  return program === "MEDICAID" && medicaid ? medicaidObstacle(medicaid) : null;
}

export function askablePrograms(alert: AlertState, circumstances: Circumstances): Program[] {
  return alert.programs.filter((program) => !askObstacle(alert, program, circumstances));
}

function opportunityObstacle(alert: AlertState, circumstances: Circumstances): string | null {
  const { finding, statusPending, today, policy } = circumstances;
  if (statusPending) {
    return "Benefits must not be delayed, cut or ended until SAVE has answered every step and the reasonable opportunity period is over.";
  }
  if (finding.type !== "citizenship") return null;
  const lastDay = alert.contactedOn && opportunityEndsOn(alert.contactedOn, null, policy);
  if (!lastDay)
    return "Coverage goes on. Mail the notice that begins the reasonable opportunity period.";
  return today <= lastDay
    ? `Coverage goes on through ${formatDate(lastDay)}, to give time for proof.`
    : null;
}

function proofObstacle(
  alert: AlertState,
  program: Program,
  circumstances: Circumstances,
): string | null {
  const { finding, today } = circumstances;
  const reliability = reliabilityOf(alert, finding);
  if (reliability === "notice-first" && alert.matchNoticeOn === null) {
    return "The household must first get a notice of match results.";
  }
  const isAsked = alert.askedPrograms.includes(program);
  const hadTheirTime =
    (isAsked && replyPeriodOver(alert, today)) ||
    (finding.type === "immigration" && finding.periodEndedOn !== null);
  if (hadTheirTime || countsAsFact(program, circumstances)) return null;

  const waitFor = isAsked && `The household has through ${formatDate(alert.replyDueOn!)} to reply.`;
  if (program === "MEDICAID" && !(isAsked && alert.answeredOn)) {
    return waitFor || "Ask the household first, whatever the source, and give it time to answer.";
  }
  if (isEstablished(alert, finding)) return null;
  return waitFor
    ? `${waitFor} Wait for that, or record independent verification.`
    : "This match is only a lead. Record independent verification, or ask the household and let its time to reply run out.";
}

/** What must still happen before the match can cost the household anything. Null when nothing. */
export function adverseObstacle(
  alert: AlertState,
  program: Program,
  circumstances: Circumstances,
): string | null {
  return (
    askObstacle(alert, program, circumstances) ??
    opportunityObstacle(alert, circumstances) ??
    proofObstacle(alert, program, circumstances) ??
    (program === "MEDICAID" &&
    circumstances.medicaid?.income &&
    circumstances.medicaid.limit === null
      ? "Enter the household's Medicaid limit first, since income within it changes nothing."
      : null)
  );
}

/** The same for one action. `forSilence`: the reason given is that the household did not answer. */
export function actionObstacle(
  alert: AlertState,
  {
    program,
    action,
    forSilence,
  }: { program: Program; action: AdverseAction; forSilence?: boolean },
  circumstances: Circumstances,
): string | null {
  const { finding, silenceClosesSnap, allMembersDied, today } = circumstances;
  if (forSilence && !wentUnanswered(alert, program, today)) {
    if (alert.mailReturnedOn) return "Returned mail is no failure to cooperate.";
    return alert.answeredOn
      ? "The household has answered, so it has not failed to cooperate."
      : `Failure to cooperate needs a mailed letter about ${PROGRAM_LABELS[program]} whose reply period has run out.`;
  }
  const restsOnSilence =
    reliabilityOf(alert, finding) === "notice-first" && (forSilence || !alert.verifiedOn);
  const mustRemove =
    program === "SNAP" &&
    action === "end" &&
    restsOnSilence &&
    !silenceClosesSnap &&
    !allMembersDied;
  return (
    adverseObstacle(alert, program, circumstances) ??
    (mustRemove
      ? "Silence does not close this SNAP case. Remove the person and their income instead."
      : null)
  );
}

/** Our mailed notice for the program, unless new figures or a reopening have outdated it. */
export function currentNotice({ notices }: AlertState, program: Program): NoticeTerms | undefined {
  return notices[program]?.outdated ? undefined : notices[program];
}

/** Why our mailed notice can no longer be carried out. Null when it can, or there is none. */
export function noticeProblem(
  alert: AlertState,
  program: Program,
  circumstances: Circumstances,
): string | null {
  const notice = alert.notices[program];
  if (!notice) return null;
  if (notice.outdated) {
    return `The ${PROGRAM_LABELS[program]} notice is out of date, since the figures changed or the alert was reopened.`;
  }
  if (notice.forSilence && alert.answeredOn && !alert.verifiedOn) {
    return "The notice rested on the household's silence, and it has since answered. Nothing is verified yet.";
  }
  return adverseObstacle(alert, program, circumstances);
}
