import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { BULK_CODES, dispositionOf } from "@/lib/core/rules/dispositions";
import { PROGRAMS } from "@/lib/core/rules/programs";
import { blankAsNull, parseInput, refuseFields } from "@/lib/core/values/input";
import { type BulkResult, STEP_MS, eachAlert, tickedAlerts } from "./bulk";
import { noteInput } from "./change-alert";
import { closeAlert } from "./close-alert";

const input = z.object({
  alerts: tickedAlerts,
  code: z.coerce.number().refine((code) => BULK_CODES.some((each) => each === code), {
    message: "Choose a disposition that can be given to several alerts at once.",
  }),
  note: blankAsNull(noteInput("The note")),
});

export async function bulkClose(actor: Actor, given: unknown): Promise<BulkResult> {
  requirePermission(actor, "alerts.work");
  const { alerts, code, note } = parseInput(input, given);
  const mustSay = dispositionOf(code)?.note;
  if (mustSay && !note) throw refuseFields({ note: `Write in the note ${mustSay}.` });

  const codes = Object.fromEntries(PROGRAMS.map((program) => [program, code]));
  return eachAlert(
    alerts,
    (target) => closeAlert(actor, { ...target, code: codes, note }),
    STEP_MS,
  );
}
