import { type Actor, requirePermission } from "@/lib/access/actor";
import { replyDueOn } from "@/lib/core/rules/clocks";
import { contact, invite } from "@/lib/core/rules/letter-moves";
import { isFavorable } from "@/lib/core/rules/matched-income";
import { reliabilityOf } from "@/lib/core/rules/reliability";
import { blankAsNull, dayInput, parseInput } from "@/lib/core/values/input";
import type { StoredAlert } from "./alert-row";
import { alertTarget, changeAlert, noteInput } from "./change-alert";
import { circumstancesOf } from "./circumstances";

const input = alertTarget.extend({
  sentOn: dayInput("The day it was mailed"),
  note: blankAsNull(noteInput("The note")),
});

/** Records a letter that another system sent, and sets the alert aside until the reply is due. */
export async function recordContact(actor: Actor, given: unknown): Promise<StoredAlert> {
  requirePermission(actor, "alerts.work");
  const { sentOn, note, ...target } = parseInput(input, given);
  return changeAlert(actor, target, "alert.contacted", async (alert, context) => {
    const { today, policy } = context;
    if (isFavorable(alert.finding)) {
      return { ...invite(alert, { sentOn, until: replyDueOn(sentOn, [], policy) }, today), note };
    }
    const matchNotice = reliabilityOf(alert, alert.finding) === "notice-first";
    return {
      ...contact(alert, { sentOn, matchNotice }, await circumstancesOf(context, alert)),
      note,
    };
  });
}
