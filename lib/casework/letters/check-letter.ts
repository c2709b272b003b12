// Whether a letter may go, and what mailing it does to each of its alerts.

import type { Move } from "@/lib/core/rules/alert-moves";
import type { NoticeTerms, Notices } from "@/lib/core/rules/alert-state";
import { letterObstacle } from "@/lib/core/rules/fitting-letters";
import { LETTER_KINDS, needs } from "@/lib/core/rules/letter-kinds";
import { askThirdParty, contact, invite, notify } from "@/lib/core/rules/letter-moves";
import { PROGRAM_LABELS, type Program } from "@/lib/core/rules/programs";
import { refuseFields } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import type { Draft } from "./compose-letter";
import { isOnAnotherCase } from "./household";
import type { Covered } from "./letter-terms";

/** What the window of a number 10 envelope shows. */
const WINDOW = { lines: 5, characters: 52 };

function checkAddress({ content: { recipient } }: Draft): void {
  if (recipient.length < 2)
    throw refuseFields({ recipient: "Enter a name and a mailing address." });
  if (
    recipient.length > WINDOW.lines ||
    recipient.some((line) => line.length > WINDOW.characters)
  ) {
    throw refuseFields({
      recipient: `The envelope's window shows ${WINDOW.lines} lines of ${WINDOW.characters} characters.`,
    });
  }
}

function checkSubject({ order: { kind }, subject, alerts }: Draft): void {
  if (needs(kind, "person") && !subject)
    throw refuseFields({ personId: "Choose whom the letter is about." });
  if ((kind === "employer" || kind === "bank") && alerts[0]!.releasePersonId !== subject!.id) {
    throw refuseFields({ personId: "The release was signed by someone else." });
  }
}

function checkChange(program: Program, { order, persons, alerts, household }: Draft): void {
  const { action, oldAmount, newAmount } = order.changes![program]!;
  const label = PROGRAM_LABELS[program];
  if (
    alerts.some(({ circumstances }) => isOnAnotherCase(program, household.caseId, circumstances))
  ) {
    throw refuseFields({
      [`change.${program}`]: `${label} is on another case, which needs a notice of its own.`,
    });
  }
  if (program === "MEDICAID") {
    if (order.persons?.some((id) => persons.every((person) => person.id !== id))) {
      throw refuseFields({
        "persons[]":
          "The notice names someone whose Medicaid this match cannot change. A child under 19 keeps it whatever income does.",
      });
    }
    if (persons.length === 0) throw refuseFields({ "persons[]": "Choose whose Medicaid changes." });
  } else if (action === "reduce") {
    if (!newAmount)
      throw refuseFields({
        [`newAmount.${program}`]: `The notice must say the new ${label} amount.`,
      });
    if (!oldAmount || oldAmount <= newAmount) {
      throw refuseFields({
        [`oldAmount.${program}`]: `Enter the present ${label} amount, which must be above the new one.`,
      });
    }
  }
}

/** What the household loses is counted once, on the first alert that has the program. */
function noticesFor(alert: Covered, draft: Draft, letterId: number | null): Notices {
  const { order, programs, alerts, sentOn, effectiveOn, unanswered } = draft;
  return Object.fromEntries(
    programs.map((program): [Program, NoticeTerms] => {
      const { action, oldAmount, newAmount } = order.changes![program]!;
      const isFirst = alerts.find((each) => each.programs.includes(program)) === alert;
      const monthlyLoss = oldAmount ? (isFirst ? oldAmount - (newAmount ?? 0) : 0) : null;
      return [
        program,
        {
          action,
          monthlyLoss,
          noticeOn: sentOn,
          effectiveOn,
          letterId,
          forSilence: Boolean(unanswered),
        },
      ];
    }),
  );
}

function moveFor(alert: Covered, draft: Draft, letterId: number | null): Move {
  const { order, sentOn, replyDueOn, programs } = draft;
  const { circumstances } = alert;
  const obstacle = letterObstacle(alert, order.kind, circumstances);
  if (obstacle) throw new Refusal(obstacle);
  const waiting = { sentOn, until: replyDueOn };
  const { effect } = LETTER_KINDS[order.kind];
  if (effect === "inquires") return askThirdParty(alert, waiting, circumstances.today);
  if (effect === "invites") return invite(alert, waiting, circumstances.today);
  if (effect === "notifies")
    return notify(alert, noticesFor(alert, draft, letterId), circumstances);
  const matchNotice = order.kind === "match-notice";
  return contact(alert, { sentOn, matchNotice, replyDueOn, programs }, circumstances);
}

/** Refuses a letter that may not go. The moves are in the order of its alerts. */
export function checkLetter(draft: Draft, letterId: number | null = null): Move[] {
  const moves = draft.alerts.map((alert) => moveFor(alert, draft, letterId));
  checkAddress(draft);
  checkSubject(draft);
  if (draft.order.kind === "adverse-notice") {
    if (!draft.policy.agencyPhone) {
      throw new Refusal("A notice must give the agency's phone. An admin enters it in Settings.");
    }
    for (const program of draft.programs) checkChange(program, draft);
  }
  return moves;
}
