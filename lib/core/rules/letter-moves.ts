// The moves of an alert that letters make, and the answers to them.

import { distinct } from "@/lib/core/values/collections";
import { type Day, daysBetween, formatDate } from "@/lib/core/values/day";
import { refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { workingDayFrom } from "@/lib/core/values/working-days";
import { BACK_IN_QUEUE, type Move, begin } from "./alert-moves";
import type { AlertState, Notices } from "./alert-state";
import { earliestEffect, replyDueOn } from "./clocks";
import { LETTER_KINDS, type LetterEffect, type LetterKind } from "./letter-kinds";
import { type Circumstances, actionObstacle, askObstacle, askablePrograms } from "./obstacles";
import { PROGRAMS, PROGRAM_LABELS, type Program } from "./programs";
import { opportunityEndsOn } from "./save/steps";

/** How long a signed release serves. The form says so. */
export const RELEASE_DAYS = 90;

function waitUntil(day: Day, today: Day): Move["changes"] {
  return day > today ? { status: "waiting", returnsOn: day } : BACK_IN_QUEUE;
}

function later(a: Day | null, b: Day): Day {
  return a !== null && a > b ? a : b;
}

function requireMailed(alert: AlertState, sentOn: Day, today: Day): void {
  if (sentOn > today || sentOn < alert.receivedOn) {
    throw refuseFields({
      sentOn: "The day it was mailed must lie between the match's receipt and today.",
    });
  }
}

interface Request {
  sentOn: Day;
  matchNotice: boolean;
  replyDueOn?: Day;
  /** Those that it names. By default, all that may be asked about. */
  programs?: readonly Program[];
}

/** A letter that requires an answer. A second one never shortens the time that the first one gave. */
export function contact(alert: AlertState, letter: Request, circumstances: Circumstances): Move {
  const move = begin("contacted", alert);
  const { sentOn, matchNotice } = letter;
  const { today, policy, finding } = circumstances;
  const askable = askablePrograms(alert, circumstances);
  const programs = askable.filter((program) => letter.programs?.includes(program) ?? true);
  if (programs.length === 0) {
    const obstacles = alert.programs.flatMap(
      (each) => askObstacle(alert, each, circumstances) ?? [],
    );
    throw new Refusal(
      distinct(obstacles).join(" ") ||
        "These alerts cannot share a letter, because one may not be asked about for the other's program.",
    );
  }
  requireMailed(alert, sentOn, today);
  const contactedOn = alert.contactedOn && alert.contactedOn < sentOn ? alert.contactedOn : sentOn;
  const given = later(letter.replyDueOn ?? null, replyDueOn(sentOn, programs, policy));
  const least =
    finding.type === "citizenship" ? opportunityEndsOn(contactedOn, null, policy) : null;
  const due = later(alert.replyDueOn, later(least, given));
  return {
    ...move,
    detail: { sentOn, replyDueOn: due, matchNotice, programs },
    changes: {
      ...waitUntil(due, today),
      contactedOn,
      matchNoticeOn: alert.matchNoticeOn ?? (matchNotice ? sentOn : null),
      replyDueOn: due,
      askedPrograms: distinct([...alert.askedPrograms, ...programs]),
      answeredOn: null,
      mailReturnedOn: null,
    },
  };
}

/** A letter that the household is free to leave unanswered, so it starts no reply period. */
export function invite(
  alert: AlertState,
  { sentOn, until }: { sentOn: Day; until: Day },
  today: Day,
): Move {
  const move = begin("invited", alert);
  requireMailed(alert, sentOn, today);
  return {
    ...move,
    detail: { sentOn, until },
    changes: waitUntil(later(alert.returnsOn, until), today),
  };
}

export function extend(alert: AlertState, asked: Day, today: Day): Move {
  const move = begin("extended", alert);
  if (alert.replyDueOn === null)
    throw new Refusal("The household has not been asked for anything.");
  const after = later(alert.replyDueOn, today);
  if (asked <= after)
    throw refuseFields({ until: `The new day must be after ${formatDate(after)}.` });
  const until = workingDayFrom(asked);
  return { ...move, detail: { until }, changes: { ...waitUntil(until, today), replyDueOn: until } };
}

/** The household has answered, which need not verify anything. */
export function hearFromHousehold(alert: AlertState, today: Day): Move {
  const move = begin("replied", alert);
  if (alert.replyDueOn === null)
    throw new Refusal("The household has not been asked for anything.");
  return { ...move, changes: { ...BACK_IN_QUEUE, answeredOn: alert.answeredOn ?? today } };
}

export function recordRelease(
  alert: AlertState,
  { personId, signedOn }: { personId: number; signedOn: Day },
  today: Day,
): Move {
  const move = begin("release-signed", alert);
  if (signedOn > today || daysBetween(signedOn, today) > RELEASE_DAYS) {
    throw refuseFields({
      signedOn: `A release must have been signed in the last ${RELEASE_DAYS} days.`,
    });
  }
  const changes = { ...BACK_IN_QUEUE, releaseOn: signedOn, releasePersonId: personId };
  return { ...move, detail: { sentOn: signedOn }, changes };
}

export function hasRelease({ releaseOn }: AlertState, today: Day): boolean {
  return releaseOn !== null && daysBetween(releaseOn, today) <= RELEASE_DAYS;
}

/** A third party's silence is not the household's, so it starts no reply period. */
export function askThirdParty(
  alert: AlertState,
  { sentOn, until }: { sentOn: Day; until: Day },
  today: Day,
): Move {
  const stillAwaited = alert.thirdPartyAnsweredOn === null ? alert.thirdPartyAskedOn : null;
  return {
    ...begin("third-party-asked", alert),
    detail: { sentOn, until },
    changes: {
      ...waitUntil(alert.returnsOn ?? until, today),
      thirdPartyAskedOn: stillAwaited ?? sentOn,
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

/** The alert's own two days are those of its latest notice. */
function withNotices(notices: Notices): Move["changes"] {
  const [latest] = Object.values(notices).sort((a, b) => b.noticeOn.localeCompare(a.noticeOn));
  return { notices, noticeOn: latest?.noticeOn ?? null, effectiveOn: latest?.effectiveOn ?? null };
}

/** The advance notice of adverse action, which needs all that the adverse outcome itself needs. */
export function notify(alert: AlertState, notices: Notices, circumstances: Circumstances): Move {
  const move = begin("notified", alert);
  const programs = alert.programs.filter((program) => notices[program]);
  if (programs.length === 0) {
    throw refuseFields({ programs: "Choose which of the alert's programs will change." });
  }
  for (const program of programs) {
    const { action, noticeOn, effectiveOn } = notices[program]!;
    const obstacle = actionObstacle(
      alert,
      { program, action: action! },
      { ...circumstances, today: noticeOn },
    );
    if (obstacle) throw new Refusal(`${PROGRAM_LABELS[program]}: ${obstacle}`);
    const earliest = earliestEffect(noticeOn, circumstances.policy);
    if (effectiveOn < earliest) {
      throw refuseFields({
        effectiveOn: `The change cannot start before ${formatDate(earliest)}.`,
      });
    }
  }
  const own = Object.fromEntries(programs.map((program) => [program, notices[program]]));
  const { noticeOn, effectiveOn } = notices[programs[0]!]!;
  return {
    ...move,
    detail: { noticeOn, effectiveOn, programs },
    changes: { ...BACK_IN_QUEUE, ...withNotices({ ...alert.notices, ...own }) },
  };
}

/** The programs for which a letter is the alert's advance notice. */
export function noticedBy({ notices }: AlertState, letterId: number): Program[] {
  return PROGRAMS.filter((program) => notices[program]?.letterId === letterId);
}

function withoutNotices({ notices }: AlertState, programs: readonly Program[]): Move["changes"] {
  const kept = PROGRAMS.filter((program) => notices[program] && !programs.includes(program));
  return withNotices(Object.fromEntries(kept.map((program) => [program, notices[program]])));
}

export function withdrawNotice(alert: AlertState, programs: Program[]): Move {
  return {
    ...begin("notice-withdrawn", alert),
    detail: { programs },
    changes: withoutNotices(alert, programs),
  };
}

/** A letter that reached nobody has started no clock. */
export function undoLetter(
  alert: AlertState,
  letter: { id: number | null; kind: LetterKind },
  event: "letter-returned" | "letter-cancelled",
  today: Day,
): Move {
  const { effect, to } = LETTER_KINDS[letter.kind];
  const undone: Record<LetterEffect, Move["changes"]> = {
    requires: { contactedOn: null, replyDueOn: null, matchNoticeOn: null, askedPrograms: [] },
    inquires: alert.thirdPartyAnsweredOn ? {} : { thirdPartyAskedOn: null },
    notifies: letter.id === null ? {} : withoutNotices(alert, noticedBy(alert, letter.id)),
    invites: {},
    informs: {},
  };
  const cameBack = event === "letter-returned" && to === "household";
  return {
    ...begin(event, alert),
    detail: { letterKind: letter.kind },
    changes: {
      ...undone[effect],
      ...(alert.status === "waiting" && BACK_IN_QUEUE),
      ...(cameBack && { mailReturnedOn: today }),
    },
  };
}
