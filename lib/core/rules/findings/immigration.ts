import { type Day, formatDate } from "@/lib/core/values/day";
import { capitalized } from "@/lib/core/values/words";
import { SAVE_STEPS, type SaveState, type SaveStep } from "../save/vocabulary";
import type { FindingType } from "./finding-type";

/** A deadline of a SAVE verification has passed. */
export interface ImmigrationFinding {
  type: "immigration";
  checkId: number;
  overdue: { step: SaveStep; state: SaveState; dueOn: Day } | null;
  periodEndedOn: Day | null;
}

function describeOverdue({ step, state }: NonNullable<ImmigrationFinding["overdue"]>): string {
  const name = SAVE_STEPS[step].toLowerCase();
  if (state === "unverified") return "the notice of reasonable opportunity";
  return state === "pending" ? `SAVE's answer to ${name}` : `our request for ${name}`;
}

function describe({ overdue, periodEndedOn }: ImmigrationFinding): string {
  return [
    overdue && `${describeOverdue(overdue)} was due ${formatDate(overdue.dueOn)}`,
    periodEndedOn && `the reasonable opportunity period ended ${formatDate(periodEndedOn)}`,
  ]
    .filter(Boolean)
    .join(", and ");
}

export const immigration: FindingType<ImmigrationFinding> = {
  kind: () => "immigration",
  matter: () => "immigration",
  repeats: (later, earlier) =>
    later.checkId === earlier.checkId &&
    (!later.overdue || later.overdue.dueOn === earlier.overdue?.dueOn) &&
    (!later.periodEndedOn || later.periodEndedOn === earlier.periodEndedOn),
  reliability: () => "lead",
  outlivesCase: true,
  whenAgreed: 8,

  summary: (finding) => capitalized(describe(finding)),
  sentence: (finding, name) =>
    `The immigration status of ${name} is not verified: ${describe(finding)}.`,
  sides: () => [],
  advice({ overdue }) {
    if (!overdue) {
      return "If SAVE has still to answer, or the person is trying in good faith to get documents, extend the period. Otherwise decide eligibility.";
    }
    return overdue.state === "pending"
      ? "Look the case up on the SAVE web site, and enter its answer or ask USCIS what holds it up."
      : "Take the step that is due on the person's SAVE page.";
  },
};
