// What a letter settles: its programs, its days and whom it names. It refuses nothing, so that a
// half-filled form can be previewed.

import type { StoredAlert } from "@/lib/casework/alerts/alert-row";
import type { FullCircumstances } from "@/lib/casework/alerts/circumstances";
import { earliestEffect, replyDueOn, usualEffect } from "@/lib/core/rules/clocks";
import { LETTER_KINDS } from "@/lib/core/rules/letter-kinds";
import { isFavorable } from "@/lib/core/rules/matched-income";
import { askObstacle, wentUnanswered } from "@/lib/core/rules/obstacles";
import { type Program, programsOf } from "@/lib/core/rules/programs";
import { opportunityEndsOn } from "@/lib/core/rules/save/steps";
import type { LetterOrder } from "@/lib/core/rules/stored-letters";
import type { Policy } from "@/lib/core/settings/settings";
import type { Day } from "@/lib/core/values/day";
import { workingDayFrom } from "@/lib/core/values/working-days";
import { type Addressee, type Member, nameable } from "./household";

export interface Covered extends StoredAlert {
  circumstances: FullCircumstances;
}

export interface LetterFacts {
  order: LetterOrder;
  household: Addressee;
  /** The alert that it is sent from comes first. */
  alerts: readonly Covered[];
  /** The date on the letter. */
  sentOn: Day;
  policy: Policy;
}

export interface Terms {
  programs: Program[];
  subject: Member | undefined;
  /** Whose Medicaid an advance notice changes. */
  persons: Member[];
  replyDueOn: Day;
  effectiveOn: Day;
  /** The alert whose unanswered letter is a reason for the notice. */
  unanswered: Covered | undefined;
}

/** A program is named only if every alert that has it may be asked about for it. */
function programsNamed({ order, alerts }: LetterFacts): Program[] {
  const all = programsOf(alerts);
  if (order.withdraws) return order.withdraws.programs;
  if (order.kind === "adverse-notice") return all.filter((program) => order.changes?.[program]);
  if (alerts.every(({ finding }) => isFavorable(finding))) return all;
  return all.filter((program) =>
    alerts.every(
      (alert) =>
        !alert.programs.includes(program) || !askObstacle(alert, program, alert.circumstances),
    ),
  );
}

/** The least time that the law and earlier letters give. */
export function leastReplyDay(facts: LetterFacts): Day {
  const { order, alerts, sentOn, policy } = facts;
  if (LETTER_KINDS[order.kind].effect !== "requires") return replyDueOn(sentOn, [], policy);
  const days = [
    replyDueOn(sentOn, programsNamed(facts), policy),
    ...alerts.flatMap((alert) => alert.replyDueOn ?? []),
  ];
  if (order.kind === "immigration-notice") days.push(opportunityEndsOn(sentOn, null, policy));
  if (order.kind === "citizenship-notice") {
    days.push(opportunityEndsOn(alerts[0]?.contactedOn ?? sentOn, null, policy));
  }
  return days.sort().at(-1)!;
}

/** A day that the worker chose stands for as long as it still gives the household its time. */
export function termsOf(facts: LetterFacts): Terms {
  const { order, household, alerts, sentOn, policy } = facts;
  const programs = programsNamed(facts);
  const allowed = nameable(household, alerts, sentOn);
  const chosen = order.persons?.length ? order.persons : allowed.length === 1 && [allowed[0]!.id];
  const subjectId = alerts[0]?.personId ?? order.personId;
  const keepsEffect = order.effectiveOn && order.effectiveOn >= earliestEffect(sentOn, policy);
  return {
    programs,
    subject: household.members.find(({ id }) => id === subjectId),
    persons: allowed.filter(({ id }) => chosen && chosen.includes(id)),
    replyDueOn: workingDayFrom([order.replyDueOn ?? "", leastReplyDay(facts)].sort().at(-1)!),
    effectiveOn: keepsEffect ? order.effectiveOn! : usualEffect(sentOn, policy),
    unanswered: alerts.find(
      (alert) =>
        !alert.verifiedOn && programs.some((program) => wentUnanswered(alert, program, sentOn)),
    ),
  };
}
