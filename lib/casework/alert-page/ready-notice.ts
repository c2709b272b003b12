import type { LetterChoices } from "@/lib/casework/letters/letter-choices";
import type { AdverseAction } from "@/lib/core/rules/alert-state";
import type { Desk, NextStep } from "@/lib/core/rules/next-step";
import { actionObstacle } from "@/lib/core/rules/obstacles";
import { isEstablished } from "@/lib/core/rules/reliability";
import type { Together } from "@/lib/core/stake/together";
import type { Day } from "@/lib/core/values/day";
import type { Cents } from "@/lib/core/values/money";

/** An advance notice for SNAP of which every term is known, so that a worker has only to confirm it. */
export interface ReadyNotice {
  caseId: number;
  action: AdverseAction;
  paid: Cents;
  after: Cents;
  effectiveOn: Day;
}

export function readyNotice(
  { alert, circumstances }: Desk,
  step: NextStep,
  letters: LetterChoices | null,
  together: Together | null,
): ReadyNotice | null {
  const { paid = null, after = null } = letters?.amounts.SNAP ?? {};
  if (!letters || step.id !== "notice" || step.programs.join() !== "SNAP") return null;
  if (paid === null || after === null || after >= paid || letters.letterheadMissing) return null;
  // A notice that must cover other alerts too is read before it goes.
  const isAlone = !together?.toCover.length;
  const action = after === 0 ? "end" : "reduce";
  const obstacle = actionObstacle(alert, { program: "SNAP", action }, circumstances);
  return isEstablished(alert, circumstances.finding) && isAlone && !obstacle
    ? { caseId: letters.caseId, action, paid, after, effectiveOn: letters.usualEffect }
    : null;
}
