import { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import { reassignAlerts } from "@/lib/caseload/reassign-alerts";
import { alertTarget, changeAlert } from "@/lib/casework/alerts/change-alert";
import { claimDueOn } from "@/lib/core/rules/clocks";
import {
  MOST_MONTHS,
  RESTORED_MONTHS,
  type WorksheetMonth,
  worksheetTotals,
} from "@/lib/core/rules/overpayment";
import { PROGRAMS } from "@/lib/core/rules/programs";
import { type Day, addDays, addMonths, formatMonth, monthOf } from "@/lib/core/values/day";
import {
  blankAsNull,
  dayInput,
  dollarsInput,
  parseInput,
  refuseFields,
} from "@/lib/core/values/input";
import { Refusal } from "@/lib/core/values/refusal";
import { toDbDate } from "@/lib/platform/dates";

const claimTarget = alertTarget.extend({ program: z.enum(PROGRAMS) });

function byMonth(label: string): z.ZodType<Record<string, number | null>, unknown> {
  const month = z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/);
  return z.record(month, blankAsNull(dollarsInput(label))).default({});
}

const worksheet = claimTarget.extend({
  discoveredOn: dayInput("The day of discovery"),
  paid: byMonth("What was paid"),
  correct: byMonth("What was correct"),
});

function monthsOf({ paid, correct }: z.output<typeof worksheet>, today: Day): WorksheetMonth[] {
  const filled = Object.keys({ ...paid, ...correct })
    .filter((month) => (paid[month] ?? correct[month] ?? null) !== null)
    .sort();
  if (filled.length === 0) throw new Refusal("Fill in at least one month.");
  if (filled.length > MOST_MONTHS)
    throw new Refusal(`A worksheet has at most ${MOST_MONTHS} months.`);
  return filled.map((month) => {
    const blank =
      (paid[month] ?? null) === null
        ? "paid"
        : (correct[month] ?? null) === null
          ? "correct"
          : null;
    if (blank)
      throw refuseFields({
        [`${blank}.${month}`]: "A month needs both amounts. Enter 0 for nothing.",
      });
    if (month > monthOf(today))
      throw refuseFields({ [`paid.${month}`]: "A month cannot lie in the future." });
    return { month, paid: paid[month]!, correct: correct[month]! };
  });
}

function refuseOldRestoration(months: readonly WorksheetMonth[], discoveredOn: Day): void {
  const earliest = addMonths(monthOf(discoveredOn), -RESTORED_MONTHS);
  const old = months.find(({ month, paid, correct }) => month < earliest && correct > paid);
  if (!old) return;
  throw refuseFields({
    [`correct.${old.month}`]: `Benefits are restored for at most ${RESTORED_MONTHS} months before discovery, from ${formatMonth(earliest)}.`,
  });
}

/** It follows an alert, open or closed, and changes nothing in the alert's outcome. */
export async function saveWorksheet(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "alerts.work");
  const input = parseInput(worksheet, given);
  const { program, discoveredOn } = input;

  await changeAlert(actor, input, "claim.saved", async (alert, { tx, today, policy }) => {
    if (discoveredOn > today || discoveredOn < alert.receivedOn) {
      throw refuseFields({
        discoveredOn: "Discovery must lie between the match's receipt and today.",
      });
    }
    const where = { alertId_program: { alertId: alert.id, program } };
    if ((await tx.claim.findUnique({ where }))?.establishedOn) {
      throw new Refusal("This worksheet has been acted on, so it can no longer change.");
    }
    const months = monthsOf(input, today);
    const { claim: amount, owed } = worksheetTotals(months);
    const restoration = owed > 0;
    if (restoration) refuseOldRestoration(months, discoveredOn);
    const dueOn = restoration
      ? addDays(discoveredOn, policy.restorationDays)
      : claimDueOn(discoveredOn);
    const claim = {
      discoveredOn: toDbDate(discoveredOn),
      dueOn: toDbDate(dueOn),
      months: months.map((month) => ({ ...month })),
      amount,
      owed,
    };
    await tx.claim.upsert({
      where,
      create: { alertId: alert.id, program, ...claim },
      update: claim,
    });
    // The case may have changed hands, or the worker left, since the alert was closed.
    if (alert.status === "closed" && !alert.owesFollowUp)
      await reassignAlerts(tx, { alertIds: [alert.id] }, today);
    // A past overpayment is an impact too, which the state hears of even if it had its document.
    const isReported =
      policy.responseDocuments &&
      claim.amount > 0 &&
      (!alert.responseDueOn || alert.responseSentOn);
    const response = { responseDueOn: addDays(today, policy.responseDays), responseSentOn: null };
    return {
      event: "claim-saved",
      detail: { program, restoration },
      changes: isReported && alert.completedOn ? response : {},
    };
  });
}

/** Records that the claim now exists in the agency's collection system, or that what was owed is restored. */
export async function establishClaim(actor: Actor, given: unknown): Promise<void> {
  requirePermission(actor, "alerts.work");
  const { program, ...target } = parseInput(claimTarget, given);
  await changeAlert(actor, target, "claim.established", async (alert, { tx, today }) => {
    const [claim] = await tx.claim.updateManyAndReturn({
      where: {
        alertId: alert.id,
        program,
        establishedOn: null,
        OR: [{ amount: { gt: 0 } }, { owed: { gt: 0 } }],
      },
      data: { establishedOn: toDbDate(today) },
    });
    if (!claim) throw new Refusal("No claim is waiting to be established for this program.");
    return {
      event: "claim-established",
      detail: { program, restoration: claim.owed > 0 },
      changes: {},
    };
  });
}
