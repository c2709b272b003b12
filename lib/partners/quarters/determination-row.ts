import type { Outcome } from "@/lib/core/quarters/vocabulary";
import { followUpDays } from "@/lib/core/quarters/worksheet";
import type { Day } from "@/lib/core/values/day";
import type { Determination } from "@/lib/generated/prisma/client";
import { fromDbDate } from "@/lib/platform/dates";

export const FOLLOW_UPS = {
  "ask-again": "Request the histories again",
  call: "Telephone SSA",
};

export type FollowUpKind = keyof typeof FOLLOW_UPS;

interface FollowUp {
  kind: FollowUpKind;
  dueOn: Day;
  doneOn: Day | null;
}

export interface Decided {
  id: number;
  outcome: Outcome;
  decidedOn: Day;
  superseded: boolean;
  /** Empty unless it is a referral. */
  followUps: FollowUp[];
}

export function decidedOf(row: Determination): Decided {
  const decidedOn = fromDbDate(row.decidedOn);
  const { askAgainOn, callOn } = followUpDays(decidedOn);
  const followUps: FollowUp[] = [
    { kind: "ask-again", dueOn: askAgainOn, doneOn: fromDbDate(row.askedAgainOn) },
    { kind: "call", dueOn: callOn, doneOn: fromDbDate(row.calledOn) },
  ];
  return {
    id: row.id,
    outcome: row.outcome as Outcome,
    decidedOn,
    superseded: row.superseded,
    followUps: row.outcome === "refer" ? followUps : [],
  };
}
