import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import { type Cents, formatDollars } from "@/lib/core/values/money";
import type { EventDetail } from "./alert-events";
import type { AlertState, NoticeTerms } from "./alert-state";
import { earliestEffect } from "./clocks";
import {
  NO_COOPERATION,
  UNABLE_TO_VERIFY,
  WRONG_PERSON,
  actionOf,
  amountLabelOf,
  codesFor,
  dispositionOf,
} from "./dispositions";
import { exceptionsFor } from "./notice-exceptions";
import { type Circumstances, actionObstacle, noticeProblem } from "./obstacles";
import { PROGRAM_LABELS, type Program } from "./programs";

export interface ProgramOutcome {
  program: Program;
  code: number | null;
  monthlyAmount: Cents | null;
  agencyCode?: number | null;
  agencyLabel?: string | null;
  /** Why no advance notice was needed: a key of `NOTICE_EXCEPTIONS`. */
  exception?: string | null;
}

export interface Closing {
  outcomes: ProgramOutcome[];
  note: string | null;
  /** The day on which another system mailed the advance notice. */
  noticeOn: Day | null;
}

/** What is wrong, by the name of the input that would put it right. */
type Faults = Record<string, string>;

const SAID = { reduce: "go down", end: "stop" };

/** Our own notice, unless another system has sent one since. */
function ownNotice(
  alert: AlertState,
  program: Program,
  { noticeOn }: Closing,
): NoticeTerms | undefined {
  const own = alert.notices[program];
  return own && noticeOn !== null && noticeOn > own.noticeOn ? undefined : own;
}

function ownNoticeFaults(
  { program, code, monthlyAmount }: ProgramOutcome,
  notice: NoticeTerms,
): Faults {
  const label = PROGRAM_LABELS[program];
  if (notice.action && notice.action !== actionOf(code)) {
    return {
      [`code.${program}`]: `The advance notice said that ${label} will ${SAID[notice.action]}. Record that, or send a new notice.`,
    };
  }
  if (code === NO_COOPERATION && notice.forSilence === false) {
    return {
      [`code.${program}`]:
        "The advance notice gave the match as its reason, and not the household's silence.",
    };
  }
  return notice.monthlyLoss !== null && monthlyAmount !== notice.monthlyLoss
    ? {
        [`amount.${program}`]: `By the advance notice, the household loses ${formatDollars(notice.monthlyLoss)} a month.`,
      }
    : {};
}

function noticeFaults(
  alert: AlertState,
  outcome: ProgramOutcome,
  closing: Closing,
  circumstances: Circumstances,
): Faults {
  const { program, code, exception } = outcome;
  const { noticeOn } = closing;
  if (exception) {
    const fits =
      code !== NO_COOPERATION &&
      exceptionsFor(alert, program, circumstances).some((id) => id === exception);
    if (!fits)
      return { [`exception.${program}`]: "That exception to advance notice does not apply here." };
    return closing.note || exception === "all-died"
      ? {}
      : { note: "Write in the note how you know that no advance notice is needed." };
  }
  const own = ownNotice(alert, program, closing);
  const problem = own && noticeProblem(alert, program, circumstances);
  if (problem) return { [`code.${program}`]: `${problem} Withdraw the notice, or send a new one.` };
  if (own) return ownNoticeFaults(outcome, own);
  if (noticeOn === null) {
    return {
      noticeOn:
        "Mail the advance notice first, or enter the day on which another system mailed it.",
    };
  }
  if (noticeOn > circumstances.today) return { noticeOn: "The notice must already be mailed." };
  return noticeOn < alert.receivedOn
    ? { noticeOn: "The notice cannot be older than the match." }
    : {};
}

function outcomeFaults(
  alert: AlertState,
  program: Program,
  closing: Closing,
  circumstances: Circumstances,
): Faults {
  const outcome = closing.outcomes.find((each) => each.program === program);
  const code = codesFor(circumstances.kind).find((each) => each === outcome?.code);
  const label = PROGRAM_LABELS[program];
  if (!outcome || !code) return { [`code.${program}`]: `Choose a disposition for ${label}.` };

  const { amountOptional, note } = dispositionOf(code)!;
  const faults: Faults = {};
  // A notice about several alerts has its amount counted on the first of them.
  const isCountedElsewhere =
    actionOf(code) && ownNotice(alert, program, closing)?.monthlyLoss === 0;
  const needsAmount = amountLabelOf(code, program) && !amountOptional && !isCountedElsewhere;
  if (needsAmount && !((outcome.monthlyAmount ?? 0) > 0)) {
    faults[`amount.${program}`] = `Enter the monthly amount for ${label}.`;
  }
  const sworn = code === UNABLE_TO_VERIFY && alert.affidavitOn !== null;
  if (note && !closing.note && !sworn) faults.note = `Write in the note ${note}.`;
  const action = actionOf(code);
  if (!action) return faults;
  const forSilence = code === NO_COOPERATION;
  const obstacle = actionObstacle(alert, { program, action, forSilence }, circumstances);
  return obstacle
    ? { ...faults, [`code.${program}`]: obstacle }
    : { ...faults, ...noticeFaults(alert, outcome, closing, circumstances) };
}

/** Fills in what the advance notice has said already, and the one exception that Matchdesk knows by itself. */
export function withNoticeTerms(
  alert: AlertState,
  closing: Closing,
  circumstances: Circumstances,
): Closing {
  const outcomes = closing.outcomes.map((outcome): ProgramOutcome => {
    if (!actionOf(outcome.code)) return { ...outcome, exception: null };
    if (outcome.exception) return outcome;
    const own = ownNotice(alert, outcome.program, closing);
    if (own) return { ...outcome, monthlyAmount: outcome.monthlyAmount ?? own.monthlyLoss };
    const isWaived = circumstances.allMembersDied && closing.noticeOn === null;
    return isWaived ? { ...outcome, exception: "all-died" } : outcome;
  });
  return { ...closing, outcomes };
}

/** The days of the notice behind each adverse outcome that has one. */
export function noticesBehind(
  alert: AlertState,
  closing: Closing,
  policy: Policy,
): NonNullable<EventDetail["notices"]> {
  const noticed = closing.outcomes.filter(({ code, exception }) => actionOf(code) && !exception);
  return Object.fromEntries(
    noticed.map(({ program }) => {
      const { noticeOn, effectiveOn } = ownNotice(alert, program, closing) ?? {
        noticeOn: closing.noticeOn!,
        effectiveOn: earliestEffect(closing.noticeOn!, policy),
      };
      return [program, { noticeOn, effectiveOn }];
    }),
  );
}

/** The match changed benefits, so the state must be told. */
export function hasImpact({
  outcomes,
}: {
  outcomes: readonly Pick<ProgramOutcome, "code">[];
}): boolean {
  return outcomes.some(({ code }) => {
    const disposition = dispositionOf(code ?? 0);
    return disposition?.adverse || disposition?.amount;
  });
}

export function isWrongPerson({ outcomes }: Closing): boolean {
  return outcomes.some(({ code }) => code === WRONG_PERSON);
}

/** Everything that stands in the way of closing. Empty when nothing does. */
export function closingFaults(
  alert: AlertState,
  closing: Closing,
  circumstances: Circumstances,
): Faults {
  const faults: Faults = {};
  for (const program of alert.programs) {
    Object.assign(faults, outcomeFaults(alert, program, closing, circumstances));
  }
  const other = closing.outcomes.find(({ code }) => code !== WRONG_PERSON);
  if (other && isWrongPerson(closing)) {
    faults[`code.${other.program}`] = "A match that is wrong for one program is wrong for all.";
  }
  return faults;
}
