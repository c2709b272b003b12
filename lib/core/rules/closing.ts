import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";
import type { AlertState } from "./alert-state";
import {
  NO_COOPERATION,
  UNABLE_TO_VERIFY,
  WRONG_PERSON,
  codesFor,
  dispositionOf,
} from "./dispositions";
import { type Circumstances, adverseObstacle, replyPeriodOver } from "./obstacles";
import { PROGRAM_LABELS, type Program } from "./programs";

export interface ProgramOutcome {
  program: Program;
  code: number | null;
  monthlyAmount: Cents | null;
  agencyCode?: number | null;
  agencyLabel?: string | null;
}

export interface Closing {
  outcomes: ProgramOutcome[];
  note: string | null;
  /** The day the advance notice of adverse action was mailed. */
  noticeOn: Day | null;
}

/** What is wrong, by the name of the input that would put it right. */
type Faults = Record<string, string>;

function outcomeFaults(
  alert: AlertState,
  program: Program,
  closing: Closing,
  circumstances: Circumstances,
): Faults {
  const outcome = closing.outcomes.find((each) => each.program === program);
  const code = codesFor(circumstances.kind).find((each) => each === outcome?.code);
  const label = PROGRAM_LABELS[program];
  if (!code) return { [`code.${program}`]: `Choose a disposition for ${label}.` };

  const { adverse, amount, note } = dispositionOf(code)!;
  const faults: Faults = {};
  if (amount && !((outcome?.monthlyAmount ?? 0) > 0)) {
    faults[`amount.${program}`] = `Enter the monthly amount for ${label}.`;
  }
  const sworn = code === UNABLE_TO_VERIFY && alert.affidavitOn !== null;
  if (note && !closing.note && !sworn) faults.note = `Write in the note ${note}.`;
  const obstacle = adverse ? adverseObstacle(alert, program, circumstances) : null;
  if (code === NO_COOPERATION && !replyPeriodOver(alert, circumstances.today)) {
    faults[`code.${program}`] =
      "Failure to cooperate needs a letter whose reply period has run out.";
  } else if (obstacle) {
    faults[`code.${program}`] = obstacle;
  }
  return faults;
}

function noticeFaults(alert: AlertState, closing: Closing, circumstances: Circumstances): Faults {
  const { noticeOn } = closing;
  if (!isAdverse(closing)) return {};
  if (noticeOn === null) {
    const message = "Send the advance notice first, or enter the day on which it was mailed.";
    return circumstances.allMembersDied ? {} : { noticeOn: message };
  }
  if (noticeOn > circumstances.today) return { noticeOn: "The notice must already be mailed." };
  return noticeOn < alert.receivedOn
    ? { noticeOn: "The notice cannot be older than the match." }
    : {};
}

export function isAdverse({ outcomes }: Pick<Closing, "outcomes">): boolean {
  return outcomes.some(({ code }) => code !== null && dispositionOf(code)?.adverse);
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
  return { ...faults, ...noticeFaults(alert, closing, circumstances) };
}
