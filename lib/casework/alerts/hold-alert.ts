import { type Actor, requirePermission } from "@/lib/access/actor";
import { codesOf } from "@/lib/casework/dispositions/agency-codes";
import { hold } from "@/lib/core/rules/alert-moves";
import { isWrongPerson } from "@/lib/core/rules/closing";
import { parseInput } from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import type { StoredAlert } from "./alert-row";
import { changeAlert } from "./change-alert";
import { circumstancesOf } from "./circumstances";
import { closingInput, closingOf, recordOf } from "./closing-input";

/** Holds SNAP until the next report, and records the outcomes of the alert's other programs. */
export async function holdAlert(actor: Actor, given: unknown): Promise<StoredAlert> {
  requirePermission(actor, "alerts.work");
  const input = parseInput(closingInput, given);
  return changeAlert(actor, input, "alert.held", async (alert, context) => {
    const circumstances = await circumstancesOf(context, alert);
    const codes = await codesOf(context.tx, alert.source);
    const programs = alert.programs.filter((program) => program !== "SNAP");
    const others = closingOf(input, alert, programs, { codes, circumstances });
    if (isWrongPerson(others))
      throw new Refusal("A wrong match is not held. Close it for SNAP too.");
    return { ...hold(alert, others, circumstances), ...recordOf(others) };
  });
}
