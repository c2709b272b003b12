import type { z } from "zod";
import { type Actor, requirePermission } from "@/lib/access/actor";
import type { AuditAction } from "@/lib/access/audit-actions";
import * as moves from "@/lib/core/rules/alert-moves";
import {
  extend,
  hearFromHousehold,
  hearFromThirdParty,
  recordRelease,
} from "@/lib/core/rules/letter-moves";
import type { Day } from "@/lib/core/values/day";
import {
  blankAsNull,
  dayInput,
  dollarsInput,
  idInput,
  parseInput,
  refuseFields,
  tickInput,
} from "@/lib/core/values/input";
import { formatDollars } from "@/lib/core/values/money";
import type { StoredAlert } from "./alert-row";
import type { Decision } from "./apply-decision";
import { type AlertTarget, alertTarget, changeAlert, noteInput } from "./change-alert";

// The small steps of working an alert, each a move with a note.

type Step = (actor: Actor, given: unknown) => Promise<StoredAlert>;

function step<Input extends AlertTarget & { note: string | null }>(
  action: AuditAction,
  schema: z.ZodType<Input>,
  move: (alert: StoredAlert, today: Day, input: Input) => Decision,
): Step {
  return async (actor, given) => {
    requirePermission(actor, "alerts.work");
    const input = parseInput(schema, given);
    return changeAlert(actor, input, action, (alert, { today }) => ({
      note: input.note,
      ...move(alert, today, input),
    }));
  };
}

const withReason = alertTarget.extend({ note: noteInput("The reason") });
const withNote = alertTarget.extend({ note: blankAsNull(noteInput("The note")) });

/** A note overwrites nothing, so it may be added to an alert that changed meanwhile. */
export const addNote = step(
  "alert.noted",
  alertTarget.omit({ version: true }).extend({ note: noteInput("The note") }),
  moves.note,
);

export const recordVerification = step(
  "alert.verified",
  alertTarget.extend({ note: noteInput("How it was verified") }),
  moves.verify,
);

export const extendReply = step(
  "alert.extended",
  withNote.extend({ until: dayInput("The new day") }),
  (alert, today, { until }) => extend(alert, until, today),
);

export const recordReply = step(
  "alert.replied",
  alertTarget.extend({ note: noteInput("What they said") }),
  hearFromHousehold,
);

export const recordSignedRelease = step(
  "alert.release-signed",
  withNote.extend({ signedOn: dayInput("The day it was signed"), personId: idInput.optional() }),
  (alert, today, { signedOn, personId: given }) => {
    const personId = alert.personId ?? given;
    if (!personId) throw refuseFields({ personId: "Choose who signed it." });
    return recordRelease(alert, { personId, signedOn }, today);
  },
);

export const saveMedicaidLimit = step(
  "alert.limit-set",
  withNote.extend({ limit: blankAsNull(dollarsInput("The limit")) }),
  (alert, _, { limit }) => moves.setMedicaidLimit(alert, limit),
);

export const saveWorkerAmount = step(
  "alert.amount-set",
  withNote.extend({ amount: blankAsNull(dollarsInput("The amount")) }),
  (alert, _, { amount }) => ({
    ...moves.setWorkerAmount(alert, alert.finding, amount),
    note:
      amount === null
        ? "The match's own amount counts again."
        : `${formatDollars(amount)} a month.`,
  }),
);

export const recordThirdPartyAnswer = step(
  "alert.answered",
  alertTarget.extend({ note: noteInput("What they said"), verifies: tickInput }),
  (alert, today, { verifies }) => hearFromThirdParty(alert, verifies, today),
);

export const markQuestionable = step("alert.questioned", withReason, moves.question);

export const markConflict = step("alert.conflict-marked", withReason, moves.markConflict);

export const referToInvestigators = step("alert.referred", withReason, moves.refer);
