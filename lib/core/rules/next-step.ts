// The one thing to do next on an unfinished alert.

import type { Estimate } from "@/lib/core/snap/estimate";
import type { Day } from "@/lib/core/values/day";
import type { AlertState } from "./alert-state";
import { actionOf } from "./dispositions";
import { lettersAllowed } from "./fitting-letters";
import { suggestionFor } from "./guidance";
import { LETTER_KINDS, type LetterKind, type LetterStatus, NOT_YET_MAILED } from "./letter-kinds";
import { isFavorable } from "./matched-income";
import {
  type Circumstances,
  adverseObstacle,
  askObstacle,
  currentNotice,
  noticeProblem,
  replyPeriodOver,
  wentUnanswered,
} from "./obstacles";
import type { Program } from "./programs";
import { isEstablished, restsOnNothing } from "./reliability";

/** Where an alert's programs call for different steps, the one that is listed first comes first. */
export const NEXT_STEPS = {
  mail: "Mail the letter",
  "fix-notice": "Withdraw the notice",
  identify: "Decide who it is",
  save: "Follow up SAVE",
  notice: "Send the notice",
  limit: "Enter the limit",
  review: "Check the reply",
  readdress: "Write again",
  ask: "Ask the household",
  inquire: "Ask a third party",
  wait: "Wait",
  decide: "Decide",
  hold: "Hold it",
  close: "Close it",
  look: "Open to see",
};

export type StepId = keyof typeof NEXT_STEPS;

export const STEP_IDS = Object.keys(NEXT_STEPS) as StepId[];

export interface NextStep {
  id: StepId;
  /** The programs that call for it. */
  programs: Program[];
  /** The letter to write, if the step is one. */
  letter?: LetterKind;
}

export interface Desk {
  alert: AlertState & { caseAgrees: boolean };
  circumstances: Circumstances;
  letters: readonly { kind: LetterKind; status: LetterStatus }[];
  /** Of SNAP, with the household's other alerts counted. */
  estimate: Pick<Estimate, "change" | "basis"> | null;
}

type Step = Omit<NextStep, "programs">;

/** A third party is asked once. After that the household is. */
function asking({ alert, circumstances }: Desk): Step {
  const isOpen = (kind: LetterKind): boolean =>
    LETTER_KINDS[kind].effect !== "notifies" &&
    (LETTER_KINDS[kind].to === "household" || alert.thirdPartyAskedOn === null);
  const letter = lettersAllowed(alert, circumstances).find(isOpen);
  if (!letter) return { id: "decide" };
  if (LETTER_KINDS[letter].to !== "household") return { id: "inquire", letter };
  return { id: alert.mailReturnedOn ? "readdress" : "ask", letter };
}

function ofFavorable(desk: Desk): Step {
  if (isEstablished(desk.alert, desk.circumstances.finding)) return { id: "close" };
  if (desk.alert.status === "waiting") return { id: "wait" };
  const wasInvited = desk.letters.some(
    ({ kind, status }) => kind === "voluntary-request" && ["mailed", "answered"].includes(status),
  );
  return wasInvited ? { id: "decide" } : asking(desk);
}

/** The program could be cut today. A notice is proposed only where something says that it will be. */
function onceAllowed(program: Program, desk: Desk): Step {
  const { alert, circumstances, estimate } = desk;
  const { finding, today } = circumstances;
  const isVerified = isEstablished(alert, finding);
  if (circumstances.allMembersDied) return { id: "close" };
  // The guard would allow a cut, but what the household said has still to be weighed.
  if (alert.answeredOn && !isVerified) return { id: "review" };
  const notice: Step = { id: "notice", letter: "adverse-notice" };
  const suggested = suggestionFor(alert, circumstances)?.code;
  const isUnanswered = wentUnanswered(alert, program, today) && !isVerified;
  if (suggested === 9 && isUnanswered) return notice;
  if (program === "SNAP" && estimate) return estimate.change < 0 ? notice : { id: "close" };
  // The suggestion is for the first program alone.
  if (finding.type === "death" || (isUnanswered && !alert.affidavitOn && !finding.leadBecause))
    return notice;
  const { income, limit } = circumstances.medicaid ?? {};
  const isOverLimit = program === "MEDICAID" && income && limit && income.matched > limit;
  return actionOf(suggested) || isOverLimit ? notice : { id: "decide" };
}

function ofProgram(program: Program, desk: Desk): Step {
  const { alert, circumstances } = desk;
  const { hold, medicaid, today } = circumstances;
  if (currentNotice(alert, program)) return { id: "close" };
  if (askObstacle(alert, program, circumstances))
    return { id: program === "SNAP" && hold ? "hold" : "close" };
  if (!adverseObstacle(alert, program, circumstances)) return onceAllowed(program, desk);
  if (program === "MEDICAID" && medicaid?.income && medicaid.limit === null) return { id: "limit" };
  if (alert.status === "waiting") return { id: "wait" };
  if (!alert.askedPrograms.includes(program)) return asking(desk);
  if (alert.answeredOn) return { id: "review" };
  return { id: replyPeriodOver(alert, today) ? "decide" : "wait" };
}

/** What holds for the alert as a whole, whatever its programs. */
function ofAlert(desk: Desk): Step | null {
  const { alert, circumstances, letters } = desk;
  const { finding } = circumstances;
  if (letters.some(({ status }) => NOT_YET_MAILED.includes(status))) return { id: "mail" };
  if (alert.noticeOn && alert.programs.some((each) => noticeProblem(alert, each, circumstances)))
    return { id: "fix-notice" };
  if (alert.outdatedBy === "doubted") return { id: "identify" };
  if (restsOnNothing(alert) || finding.settledBy || alert.caseAgrees) return { id: "close" };
  if (alert.status === "held") return { id: "wait" };
  const awaitsThirdParty = alert.thirdPartyAskedOn && !alert.thirdPartyAnsweredOn;
  if (alert.status === "waiting" && awaitsThirdParty) return { id: "wait" };
  if (finding.type === "identity") {
    return { id: alert.outdatedBy ? "close" : alert.status === "waiting" ? "wait" : "identify" };
  }
  if (alert.caseState !== "active")
    return { id: suggestionFor(alert, circumstances) ? "close" : "decide" };
  if (circumstances.statusPending) return { id: "save" };
  if (finding.type === "review" || finding.type === "remark")
    return { id: alert.status === "waiting" ? "wait" : "decide" };
  return isFavorable(finding) ? ofFavorable(desk) : null;
}

export function nextStepOf(desk: Desk): NextStep {
  const { programs } = desk.alert;
  const whole = ofAlert(desk);
  if (whole) return { ...whole, programs };
  const steps = programs.map((program) => ofProgram(program, desk));
  const [first = { id: "close" }] = steps.toSorted(
    (a, b) => STEP_IDS.indexOf(a.id) - STEP_IDS.indexOf(b.id),
  );
  return { ...first, programs: programs.filter((_, at) => steps[at]!.id === first.id) };
}

export const NEWS = {
  reopened: "Reopened",
  returned: "Letter came back",
  replied: "Reply came",
  "ran-out": "No reply",
};

/** What sets an open alert apart from one that nobody has touched. */
export function whatStandsOut(alert: AlertState, today: Day): keyof typeof NEWS | null {
  if (alert.status !== "open") return null;
  const { reopenedOn, mailReturnedOn, answeredOn, thirdPartyAnsweredOn, releaseOn } = alert;
  const happened: [keyof typeof NEWS, Day | null][] = [
    ["ran-out", !answeredOn && replyPeriodOver(alert, today) ? alert.replyDueOn : null],
    ["replied", releaseOn],
    ["replied", thirdPartyAnsweredOn],
    ["replied", answeredOn],
    ["returned", mailReturnedOn],
    ["reopened", reopenedOn],
  ];
  const known = happened.flatMap(([news, day]) =>
    day && day > (alert.noticeOn ?? "") ? { news, day } : [],
  );
  return known.sort((a, b) => a.day.localeCompare(b.day)).at(-1)?.news ?? null;
}
