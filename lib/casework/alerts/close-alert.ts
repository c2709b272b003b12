import { type Actor, requirePermission } from "@/lib/access/actor";
import { encryptJson } from "@/lib/access/encryption";
import { codesOf } from "@/lib/casework/dispositions/agency-codes";
import { close, stateBeforeClosing } from "@/lib/core/rules/alert-moves";
import { isWrongPerson } from "@/lib/core/rules/closing";
import { RECORD_CORRECTED } from "@/lib/core/rules/dispositions";
import { DESTROYED } from "@/lib/core/rules/findings/remark";
import { parseInput } from "@/lib/core/values/input";
import type { StoredAlert } from "./alert-row";
import { changeAlert } from "./change-alert";
import { circumstancesOf } from "./circumstances";
import { closingInput, closingOf, recordOf } from "./closing-input";
import { destroyWrongMatch } from "./destroy-wrong-match";
import { releaseCorrected } from "./doubted-records";
import { NO_ESTIMATE, estimateColumns } from "./stored-estimate";

export async function closeAlert(actor: Actor, given: unknown): Promise<StoredAlert> {
  requirePermission(actor, "alerts.work");
  const input = parseInput(closingInput, given);

  return changeAlert(actor, input, "alert.closed", async (alert, context) => {
    const circumstances = await circumstancesOf(context, alert);
    const codes = await codesOf(context.tx, alert.source);
    const closing = closingOf(input, alert, alert.programs, { codes, circumstances });
    const also = estimateColumns(alert, circumstances.stake);
    const move = close(alert, closing, circumstances);
    const before = { at: Date.now(), version: alert.version, state: stateBeforeClosing(alert) };
    const closed = { ...move, detail: { ...move.detail, before }, ...recordOf(closing), also };
    if (closing.outcomes.some(({ code }) => code === RECORD_CORRECTED))
      await releaseCorrected(context, alert);
    if (!isWrongPerson(closing)) return closed;
    await destroyWrongMatch(context, alert, input.wrong);
    if (alert.kind === "restricted") return closed;
    return { ...closed, also: { ...NO_ESTIMATE, encryptedFinding: encryptJson(DESTROYED) } };
  });
}
