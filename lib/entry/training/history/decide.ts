// How the fictional staff turn a story's ending into outcomes: from the case's own figures.

import type { Actor } from "@/lib/access/actor";
import { type KnownAmounts, knownAmounts } from "@/lib/casework/alerts/known-amounts";
import { saveWorkerAmount } from "@/lib/casework/alerts/record-steps";
import type { ProgramOutcome } from "@/lib/core/rules/closing";
import { NO_EFFECT, amountLabelOf, isDiscontinuance } from "@/lib/core/rules/dispositions";
import type { Program } from "@/lib/core/rules/programs";
import { nearestDollar } from "@/lib/core/snap/calculation";
import { type Cents, toDecimal } from "@/lib/core/values/money";
import type { Ending } from "../stories/courses";
import { look } from "./look";

export interface Decided extends ProgramOutcome {
  /** The benefit before the change. */
  paid: Cents;
}

/** What staff look up in the eligibility system when Matchdesk has no figure. */
const USUAL_BENEFIT: Cents = 280_00;
const SHARE_TAKEN_BACK = 0.3;

function decided(
  program: Program,
  { code, incomeChange = 0 }: Ending,
  known?: KnownAmounts,
): Decided {
  const paid = known?.paid ?? USUAL_BENEFIT;
  const ending = { program, code, paid, monthlyAmount: null };
  if (!amountLabelOf(code, program)) return ending;
  if (isDiscontinuance(code)) return { ...ending, monthlyAmount: paid };
  const guess = nearestDollar(incomeChange * SHARE_TAKEN_BACK) * (code === 5 ? 1 : -1);
  const after = known?.after ?? Math.max(0, paid + guess);
  const change = code === 5 ? after - paid : paid - after;
  if (change <= 0) return { ...ending, code: NO_EFFECT };
  return { ...ending, code: after === 0 ? 2 : code, monthlyAmount: change };
}

export async function decideOutcomes(
  worker: Actor,
  alertId: number,
  ending: Ending,
): Promise<Decided[]> {
  let alert = await look(alertId);
  if (ending.incomeChange && alert.kind === "new-job" && alert.circumstances.stake?.matched) {
    await saveWorkerAmount(worker, { alertId, amount: toDecimal(ending.incomeChange) });
    alert = await look(alertId);
  }
  const amounts = knownAmounts(alert, alert.circumstances, () => true);
  return alert.programs.map((program) => decided(program, ending, amounts[program]));
}
