import type { Policy } from "@/lib/core/settings/settings";
import { distinct } from "@/lib/core/values/collections";
import { type Day, addDays, formatDate } from "@/lib/core/values/day";
import { refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import type { EventDetail, EventType } from "./alert-events";
import type { AlertState, AlertStatus } from "./alert-state";
import { earliestEffect, replyDueOn } from "./clocks";
import { type Closing, closingFaults, hasImpact, isAdverse } from "./closing";
import { type Circumstances, adverseObstacle } from "./obstacles";
import type { Program } from "./programs";
import { opportunityEndsOn } from "./save/steps";

// The alert's state machine. A move refuses, or says what changes and which event records it.

export interface Move {
  event: EventType;
  changes: Partial<Omit<AlertState, "receivedOn" | "dueOn" | "caseState" | "outdatedBy">>;
  detail?: EventDetail;
}

interface Now {
  today: Day;
  policy: Policy;
}

const BEING_WORKED: readonly AlertStatus[] = ["open", "waiting"];
const UNFINISHED: readonly AlertStatus[] = ["open", "waiting", "held"];

const POSSIBLE_FROM = {
  contacted: BEING_WORKED,
  extended: BEING_WORKED,
  "third-party-asked": BEING_WORKED,
  "third-party-answered": UNFINISHED,
  notified: BEING_WORKED,
  verified: BEING_WORKED,
  questioned: BEING_WORKED,
  conflicts: UNFINISHED,
  held: ["open"],
  returned: ["waiting", "held"],
  noted: UNFINISHED,
  "proof-added": UNFINISHED,
  referred: UNFINISHED,
  assigned: UNFINISHED,
  closed: UNFINISHED,
  reopened: ["closed"],
} satisfies Partial<Record<EventType, readonly AlertStatus[]>>;

type MoveName = keyof typeof POSSIBLE_FROM;

export function isPossible(name: MoveName, status: AlertStatus): boolean {
  return POSSIBLE_FROM[name].some((each) => each === status);
}

function begin(name: MoveName, { status }: AlertState): Pick<Move, "event"> {
  if (isPossible(name, status)) return { event: name };
  throw new Refusal(`That cannot be done while the alert is ${status}.`);
}

const BACK_IN_QUEUE = { status: "open", returnsOn: null } as const;

function waitUntil(day: Day, today: Day): Move["changes"] {
  return day > today ? { status: "waiting", returnsOn: day } : BACK_IN_QUEUE;
}

function later(a: Day | null, b: Day): Day {
  return a !== null && a > b ? a : b;
}

/** A letter to the household. A second one never shortens the time that the first one gave. */
export function contact(
  alert: AlertState,
  letter: { sentOn: Day; matchNotice: boolean; replyDueOn?: Day },
  circumstances: Circumstances,
): Move {
  const move = begin("contacted", alert);
  const { sentOn, matchNotice } = letter;
  const { today, policy, holdUntil } = circumstances;
  if (holdUntil && alert.programs.every((program) => program === "SNAP")) {
    throw new Refusal(adverseObstacle(alert, "SNAP", circumstances)!);
  }
  if (sentOn > today || sentOn < (alert.contactedOn ?? alert.receivedOn)) {
    const earliest = alert.contactedOn ? "the first letter" : "the match's receipt";
    throw refuseFields({ sentOn: `The day it was mailed must lie between ${earliest} and today.` });
  }
  const given = letter.replyDueOn ?? replyDueOn(sentOn, alert.programs, policy);
  const isCitizenship = circumstances.finding.type === "citizenship";
  const least = isCitizenship ? opportunityEndsOn(alert.contactedOn ?? sentOn, null, policy) : null;
  const due = later(alert.replyDueOn, later(least, given));
  return {
    ...move,
    detail: { sentOn, replyDueOn: due, matchNotice },
    changes: {
      ...waitUntil(due, today),
      contactedOn: alert.contactedOn ?? sentOn,
      matchNoticeOn: alert.matchNoticeOn ?? (matchNotice ? sentOn : null),
      replyDueOn: due,
    },
  };
}

export function extend(alert: AlertState, until: Day, today: Day): Move {
  const move = begin("extended", alert);
  if (alert.replyDueOn === null)
    throw new Refusal("The household has not been asked for anything.");
  const after = later(alert.replyDueOn, today);
  if (until <= after)
    throw refuseFields({ until: `The new day must be after ${formatDate(after)}.` });
  return { ...move, detail: { until }, changes: { ...waitUntil(until, today), replyDueOn: until } };
}

/** An employer's or bank's silence is not the household's, so it starts no reply period. */
export function askThirdParty(alert: AlertState, { today, policy }: Now): Move {
  const until = addDays(today, policy.replyDays);
  const stillAwaited = alert.thirdPartyAnsweredOn === null ? alert.thirdPartyAskedOn : null;
  return {
    ...begin("third-party-asked", alert),
    detail: { until },
    changes: {
      ...waitUntil(alert.returnsOn ?? until, today),
      thirdPartyAskedOn: stillAwaited ?? today,
      thirdPartyAnsweredOn: null,
    },
  };
}

/** `verifies`: the answer confirms the match. */
export function hearFromThirdParty(alert: AlertState, verifies: boolean, today: Day): Move {
  const move = begin("third-party-answered", alert);
  if (alert.thirdPartyAskedOn === null || alert.thirdPartyAnsweredOn !== null) {
    throw new Refusal("No answer from a third party is awaited.");
  }
  const verified = verifies ? { verifiedOn: today } : {};
  const changes = { ...BACK_IN_QUEUE, ...verified, thirdPartyAnsweredOn: today };
  return { ...move, detail: { verifies }, changes };
}

/** The advance notice of adverse action, which needs all that the adverse outcome itself needs. */
export function notify(
  alert: AlertState,
  notice: { programs: readonly Program[]; effectiveOn: Day },
  circumstances: Circumstances,
): Move {
  const move = begin("notified", alert);
  const { today, policy } = circumstances;
  const { programs, effectiveOn } = notice;
  if (programs.length === 0 || programs.some((each) => !alert.programs.includes(each))) {
    throw refuseFields({ programs: "Choose which of the alert's programs will change." });
  }
  const obstacle = programs
    .map((each) => adverseObstacle(alert, each, circumstances))
    .find(Boolean);
  if (obstacle) throw new Refusal(obstacle);
  const earliest = earliestEffect(today, policy);
  if (effectiveOn < earliest) {
    throw refuseFields({ effectiveOn: `The change cannot start before ${formatDate(earliest)}.` });
  }
  const notified = { noticeOn: today, effectiveOn };
  const noticePrograms = distinct([...alert.noticePrograms, ...programs]);
  return { ...move, detail: notified, changes: { ...BACK_IN_QUEUE, ...notified, noticePrograms } };
}

export function verify(alert: AlertState, today: Day): Move {
  return { ...begin("verified", alert), changes: { ...BACK_IN_QUEUE, verifiedOn: today } };
}

export function addProof(
  alert: AlertState,
  proof: { affidavit: boolean; verifies: boolean },
  today: Day,
): Move {
  return {
    ...begin("proof-added", alert),
    detail: proof,
    changes: {
      // A reply has come, so there is something to do. A hold goes on.
      ...(alert.status === "waiting" || proof.verifies ? BACK_IN_QUEUE : {}),
      ...(proof.verifies ? { verifiedOn: today } : {}),
      ...(proof.affidavit ? { affidavitOn: today } : {}),
    },
  };
}

/** What was verified on receipt becomes a lead. */
export function question(alert: AlertState): Move {
  return { ...begin("questioned", alert), changes: { questionable: true, verifiedOn: null } };
}

/** A lead that conflicts with what was used at certification is not held, however old. */
export function markConflict(alert: AlertState): Move {
  const ended = alert.status === "held" ? BACK_IN_QUEUE : {};
  return { ...begin("conflicts", alert), changes: { ...ended, conflicts: true } };
}

function requireSound(alert: AlertState, closing: Closing, circumstances: Circumstances): void {
  const faults = closingFaults(alert, closing, circumstances);
  if (Object.keys(faults).length > 0) throw refuseFields(faults);
}

/** What recording outcomes leaves behind: their notice, and a response document to send. */
function aftermath(alert: AlertState, closing: Closing, now: Now): Required<Omit<Move, "event">> {
  const noticeOn = isAdverse(closing) ? closing.noticeOn : null;
  const ours = noticeOn === alert.noticeOn ? alert.effectiveOn : null;
  const responseDueOn = addDays(now.today, now.policy.responseDays);
  const owed = now.policy.responseDocuments && hasImpact(closing);
  return {
    detail: { noticeOn, effectiveOn: noticeOn && (ours ?? earliestEffect(noticeOn, now.policy)) },
    changes: {
      completedOn: alert.completedOn ?? now.today,
      ...(owed ? { responseDueOn, responseSentOn: null } : {}),
    },
  };
}

/** A hold completes the action for the clock. Only SNAP is held: other programs get their outcomes now. */
export function hold(alert: AlertState, others: Closing, circumstances: Circumstances): Move {
  const move = begin("held", alert);
  const until = circumstances.holdUntil;
  if (until === null) {
    throw new Refusal("Only an old lead on a SNAP case with simplified reporting can be held.");
  }
  const programs = alert.programs.filter((program) => program !== "SNAP");
  requireSound({ ...alert, programs }, others, circumstances);
  const { detail, changes } = aftermath(alert, others, circumstances);
  return {
    ...move,
    detail: { ...detail, until },
    changes: { ...changes, status: "held", returnsOn: until, programs: ["SNAP"] },
  };
}

export function bringBack(alert: AlertState): Move {
  const from = alert.status === "held" ? "held" : "waiting";
  return { ...begin("returned", alert), detail: { from }, changes: BACK_IN_QUEUE };
}

export function note(alert: AlertState): Move {
  return { ...begin("noted", alert), changes: {} };
}

/** A referral to investigators stops no clock. */
export function refer(alert: AlertState, today: Day): Move {
  return { ...begin("referred", alert), changes: { referredOn: today } };
}

export function assign(alert: AlertState, worker: string | null): Move {
  return { ...begin("assigned", alert), detail: { worker }, changes: {} };
}

export function close(alert: AlertState, closing: Closing, circumstances: Circumstances): Move {
  const move = begin("closed", alert);
  requireSound(alert, closing, circumstances);
  const { detail, changes } = aftermath(alert, closing, circumstances);
  const closed = { status: "closed", returnsOn: null, closedOn: circumstances.today } as const;
  return { ...move, detail, changes: { ...changes, ...closed } };
}

/**
 * The due date stays: no clock restarts. A new outcome needs a new notice, and a response document
 * that has not gone is no longer owed.
 */
export function reopen(alert: AlertState): Move {
  const owed = alert.responseSentOn ? {} : { responseDueOn: null };
  const noNotice = { noticeOn: null, effectiveOn: null, noticePrograms: [] };
  return {
    ...begin("reopened", alert),
    changes: { ...owed, ...noNotice, status: "open", closedOn: null, completedOn: null },
  };
}

export function sendResponse(alert: AlertState, today: Day): Move {
  if (alert.responseDueOn === null || alert.responseSentOn !== null) {
    throw new Refusal("No response document is owed for this alert.");
  }
  return { event: "response-sent", changes: { responseSentOn: today } };
}
